import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { CodeServer } from './CodeServer';

/** No wait is meant to come near this: it only has to outlast a busy machine. */
export const PATIENCE_MS = 90_000;

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'telemetry.telemetryLevel': 'off',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'chat.commandCenter.enabled': false,
};

export interface EditorOptions {
  rig: string;
  vsix: string;
  /** The editor works on a copy of this folder, and does not trust it. */
  folder: string;
  settings?: object;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
}

/** A real VS Code, in headless Chromium, with one extension installed. */
export class Editor {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    readonly server: CodeServer,
    private readonly browser: Browser,
  ) {}

  static async open(options: EditorOptions): Promise<Editor> {
    const { rig, viewport = { width: 1400, height: 900 }, deviceScaleFactor } = options;
    const server = new CodeServer(rig);
    const folder = join(server.profile, basename(options.folder));
    let browser: Browser | undefined;
    try {
      cpSync(options.folder, folder, { recursive: true });
      server.writeSettings({ ...SETTINGS, ...options.settings });
      const address = await server.start(options.vsix);
      browser = await chromium.launch({ executablePath: join(rig, 'chromium') });
      const page = await browser.newPage({ viewport, deviceScaleFactor });
      page.setDefaultTimeout(PATIENCE_MS);
      address.searchParams.set('folder', folder);
      await page.goto(address.href);
      await page.locator('.explorer-item').first().waitFor();
      return new Editor(page, folder, server, browser);
    } catch (error) {
      await browser?.close();
      server.stop();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.browser.close().finally(this.server.stop);
  }

  /** Overrides the settings that the editor was opened with. It watches no files, so they are typed in. */
  async configure(changes: object): Promise<void> {
    const { keyboard } = this.page;
    const tab = this.page.locator('.tab[data-resource-name="settings.json"]');
    await this.quickPick(
      '>Preferences: Open Remote Settings (JSON)',
      /^Preferences: Open Remote Settings \(JSON\)/,
    );
    await this.page.locator('.monaco-editor.focused[data-uri$="/settings.json"]').waitFor();
    await keyboard.press('Control+a');
    await keyboard.insertText(JSON.stringify(changes));
    await this.runCommand('File: Save');
    await tab.and(this.page.locator(':not(.dirty)')).waitFor();
    await this.runCommand('View: Close Editor');
    await tab.waitFor({ state: 'detached' });
  }

  /** Closes every editor, and opens a file. */
  async openOnly(file: string): Promise<void> {
    await this.runCommand('View: Close All Editors');
    await this.page.locator('.tabs-container .tab').first().waitFor({ state: 'detached' });
    await this.quickPick(file, file);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor();
  }

  /** Runs the palette command with exactly this title, category included. */
  runCommand(title: string): Promise<void> {
    return this.quickPick(`>${title}`, title);
  }

  /** Picks an entry in the list that is open. */
  async pick(query: string, label: string | RegExp = query): Promise<void> {
    await this.page.locator('.quick-input-box input').fill(query);
    await this.page
      .locator('.quick-input-list .label-name')
      .getByText(label, { exact: true })
      .first()
      .click();
  }

  /** Selects the first occurrence of `text` in the first editor. */
  async select(text: string): Promise<void> {
    const { keyboard } = this.page;
    await this.runCommand('View: Focus First Editor Group');
    await this.page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await keyboard.press('Control+Home');
    await keyboard.press('Control+f');
    await this.page.locator('.find-widget.visible').getByLabel('Find', { exact: true }).fill(text);
    await this.page.locator('.currentFindMatch').first().waitFor();
    await keyboard.press('Escape');
    await this.page.locator('.find-widget.visible').waitFor({ state: 'detached' });
  }

  async replace(text: string, replacement: string): Promise<void> {
    await this.select(text);
    await this.page.keyboard.insertText(replacement);
  }

  /** Opens the hover of the first occurrence of `text`. */
  async hover(text: string): Promise<Locator> {
    await this.select(text);
    await this.page.keyboard.press('ArrowLeft');
    await this.page.keyboard.press('ArrowRight');
    await this.runCommand('Show or Focus Hover');
    return this.page.locator('.monaco-hover:visible');
  }

  /** The lines on screen. Their spaces are non-breaking, so match them with `\s`. */
  line(pattern: RegExp): Locator {
    return this.page.locator('.editor-instance .view-line').filter({ hasText: pattern }).first();
  }

  lens(text: string | RegExp): Locator {
    return this.page.locator('.codelens-decoration a').filter({ hasText: text }).first();
  }

  statusBar(text: string | RegExp): Locator {
    return this.page.locator('.statusbar-item[id$="riddle.verdict"]').filter({ hasText: text });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-list-item').filter({ hasText: text });
  }

  /** The page of the one view that is in sight. */
  view(): FrameLocator {
    return this.page.locator('iframe.webview.ready:visible').contentFrame().frameLocator('#active-frame');
  }

  private async quickPick(query: string, label: string | RegExp): Promise<void> {
    // Take the keyboard back from a webview.
    if (await this.page.locator('iframe:focus').count()) await this.page.locator('.part.statusbar').focus();
    await this.page.keyboard.press('F1');
    await this.pick(query, label);
  }
}
