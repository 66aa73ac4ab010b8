import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

const OLDEST_JAVA = 17;
const EXECUTABLE = process.platform === 'win32' ? 'java.exe' : 'java';

/** No usable Java was found. The message says what was tried and what to do. */
export class JavaNotFound extends Error {}

/** Gives the feature release of the Java at a path, or undefined if none runs there. */
export type Probe = (executable: string) => Promise<number | undefined>;

/**
 * Finds a Java that can run the server: the setting, else JAVA_HOME, else PATH. A wrong setting is reported, since the
 * user meant it; a discovered Java that is too old is passed over.
 */
export async function findJava(setting: string, env: NodeJS.ProcessEnv, probe: Probe = probeJava): Promise<string> {
  const faults: string[] = [];
  for (const { origin, executable } of candidates(setting.trim(), env)) {
    const version = await probe(executable);
    if (version !== undefined && version >= OLDEST_JAVA) {
      return executable;
    }
    if (version !== undefined) {
      faults.push(`${origin} has Java ${version} (${executable})`);
    } else if (origin !== 'PATH') {
      faults.push(`${origin} has no Java (${executable})`);
    }
  }
  const found = faults.length > 0 ? faults.join(', and ') : 'there is none in JAVA_HOME or on PATH';
  throw new JavaNotFound(
    `Syslens needs Java ${OLDEST_JAVA} or later, but ${found}. Install one, or put its folder in the setting syslens.java.home.`,
  );
}

function candidates(setting: string, env: NodeJS.ProcessEnv): { origin: string; executable: string }[] {
  const inHome = (home: string) => (path.basename(home) === EXECUTABLE ? home : path.join(home, 'bin', EXECUTABLE));
  if (setting) {
    return [{ origin: 'the setting syslens.java.home', executable: inHome(setting) }];
  }
  // A relative entry of PATH would let the opened folder choose what runs.
  const folders = new Set((env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder)));
  return [
    ...(env.JAVA_HOME ? [{ origin: 'JAVA_HOME', executable: inHome(env.JAVA_HOME) }] : []),
    ...[...folders].map((folder) => ({ origin: 'PATH', executable: path.join(folder, EXECUTABLE) })),
  ];
}

/** The feature release in the output of `java -version` or in a JDK's `release` file: 8 for "1.8.0", 21 for "21.0.2". */
export function parseJavaVersion(text: string): number | undefined {
  const match = /(?:^JAVA_VERSION=|\bversion )"(?:1\.)?(\d+)/m.exec(text);
  return match ? Number(match[1]) : undefined;
}

async function probeJava(executable: string): Promise<number | undefined> {
  try {
    // Reading the release file is much quicker than starting a JVM.
    const release = path.join(await fs.realpath(executable), '../../release');
    const recorded = parseJavaVersion(await fs.readFile(release, 'utf8').catch(() => ''));
    return (
      recorded ?? parseJavaVersion((await promisify(execFile)(executable, ['-version'], { timeout: 20_000 })).stderr)
    );
  } catch {
    return undefined;
  }
}
