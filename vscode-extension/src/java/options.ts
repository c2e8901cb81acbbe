const QUICK_START = [
  '-XX:-UsePerfData',
  '-Dguice_bytecode_gen_option=DISABLED',
  '-Dguice_include_stack_traces=OFF',
];

// The JVM writes its own warnings to standard output, where they would corrupt the protocol.
const WARNINGS_TO_STDERR = ['-Xlog:disable', '-Xlog:all=warning:stderr', '-XX:+DisplayVMOutputToStderr'];

/** The JVM's options for the server. The user's come last, so that they win. */
export function jvmOptions(userOptions: readonly string[], environment: NodeJS.ProcessEnv): string[] {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = environment;
  const chosen = [...userOptions, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(' ');
  // A JVM that is given two collectors refuses to start.
  const collector = /-XX:\+Use\w+GC\b/.test(chosen) ? [] : ['-XX:+UseSerialGC'];
  return [...WARNINGS_TO_STDERR, ...QUICK_START, '-Dfile.encoding=UTF-8', ...collector, ...userOptions];
}

/** In the C locale, Java on Linux cannot open a jar whose path has an accent. */
export function jvmEnvironment(environment: NodeJS.ProcessEnv, platform: NodeJS.Platform): NodeJS.ProcessEnv {
  const locale = environment.LC_ALL || environment.LC_CTYPE || environment.LANG || 'C';
  const plain = platform === 'linux' && ['C', 'POSIX'].includes(locale);
  return plain ? { ...environment, LC_ALL: 'C.UTF-8' } : environment;
}
