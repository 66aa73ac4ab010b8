import fs from 'node:fs/promises';
import path from 'node:path';

export interface Example {
  name: string;
  /** The first line of its opening comment. */
  summary: string;
  text: string;
}

/** The examples in a folder, ready to be opened anywhere: paths of data files are made absolute. */
export async function readExamples(folder: string): Promise<Example[]> {
  const files = (await fs.readdir(folder)).filter((file) => file.endsWith('.sys')).sort();
  return Promise.all(
    files.map(async (file) => {
      const text = await fs.readFile(path.join(folder, file), 'utf8');
      const absolute = (data: string) => path.resolve(folder, data).split(path.sep).join('/');
      return {
        name: path.basename(file, '.sys'),
        summary: /^[#%]\s*(.*)/.exec(text)?.[1] ?? '',
        text: text.replace(/\bload\("([^"]+)"/g, (_, data: string) => `load("${absolute(data)}"`),
      };
    }),
  );
}
