import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Java } from './find';

/**
 * Class data sharing, which nearly halves the server's start. The first run of a Java and a jar lists
 * the classes that it loads; they are then archived once, and later runs map the archive.
 */
export class ClassArchive {
  private readonly draft: string;
  private readonly list: string;
  private recording = false;

  private constructor(
    private readonly java: Java,
    private readonly jar: string,
    private readonly file: string,
  ) {
    // Other windows may be at the same work.
    this.draft = `${file}.${randomUUID()}`;
    this.list = `${this.draft}.list`;
  }

  static async open(java: Java, jar: string, folder: string): Promise<ClassArchive> {
    const { size, mtimeMs } = await stat(jar);
    const identity = JSON.stringify([java, jar, size, mtimeMs]);
    const key = createHash('sha256').update(identity).digest('hex').slice(0, 16);
    return new ClassArchive(java, jar, join(folder, `${key}.jsa`));
  }

  /** The JVM options that use the archive, or that prepare for `create`. */
  async options(): Promise<string[]> {
    if (existsSync(this.file)) return [`-XX:SharedArchiveFile=${this.file}`];
    try {
      await mkdir(dirname(this.file), { recursive: true });
      await writeFile(this.list, '');
    } catch {
      return []; // Without storage the server only starts more slowly.
    }
    this.recording = true;
    return [`-XX:DumpLoadedClassList=${this.list}`];
  }

  /** Archives the classes that the run has loaded so far, if it was the first. */
  async create(environment: NodeJS.ProcessEnv, signal: AbortSignal): Promise<void> {
    if (!this.recording) return;
    this.recording = false;
    // The server is still writing, so its last line may be incomplete.
    const listed = await readFile(this.list, 'utf8');
    const classes = `${this.draft}.classes`;
    await writeFile(classes, listed.slice(0, listed.lastIndexOf('\n') + 1));
    const dump = [
      '-Xshare:dump',
      `-XX:SharedClassListFile=${classes}`,
      `-XX:SharedArchiveFile=${this.draft}`,
    ];
    try {
      await promisify(execFile)(this.java.program, [...dump, '-cp', this.jar], { env: environment, signal });
      await rename(this.draft, this.file);
    } finally {
      await this.removeOthers();
    }
  }

  private async removeOthers(): Promise<void> {
    const folder = dirname(this.file);
    const others = (await readdir(folder)).filter((name) => name !== basename(this.file));
    // Windows keeps a file that is in use; it goes the next time.
    await Promise.allSettled(others.map((name) => rm(join(folder, name), { force: true })));
  }
}
