import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { CodeServer, program } from './codeServer';

const PATIENCE_MS = 150_000;

/** How long to wait for the effect of an action that will be repeated if it had none. */
export const ONE_TRY = { timeout: 10_000 };

export const SCREENSHOTS = path.resolve(__dirname, '../../target/screenshots');

/** Repeats a check until it passes, since an editor does nothing at a fixed time. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(200);
    }
  }
}

/** The text of all that a locator matches. The editor draws spaces as no-break spaces. */
export async function textOf(locator: Locator): Promise<string> {
  return (await locator.allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');
}

/** A real VS Code in a headless browser, on a scratch folder, driven as a user would drive it. */
export class Workbench {
  private constructor(
    private readonly home: string,
    readonly folder: string,
    readonly server: CodeServer,
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  /** Opens a copy of these folders' files. Like any new folder, it is not yet trusted. */
  static async launch(sources: string[], settings: object = {}): Promise<Workbench> {
    const home = fs.mkdtempSync(path.join(os.tmpdir(), 'syslens-'));
    const folder = path.join(home, 'my models');
    for (const source of sources) {
      fs.cpSync(source, folder, { recursive: true });
    }
    const server = await CodeServer.start(home, settings);
    let browser: Browser | undefined;
    try {
      browser = await chromium.launch({
        executablePath: program('CHROMIUM'),
        args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      });
      const page = await browser.newPage({
        viewport: { width: 1400, height: 900 },
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(`${server.url.origin}/?folder=${encodeURIComponent(folder)}`);
      await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
      return new Workbench(home, folder, server, browser, page);
    } catch (error) {
      await browser?.close();
      await server.stop();
      throw error;
    }
  }

  get editor(): Locator {
    return this.page.locator('.editor-instance .monaco-editor:visible').first();
  }

  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.server.stop();
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: path.join(SCREENSHOTS, `${name.replace(/\W+/g, '-')}.png`) });
  }

  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** Chooses from the list that is open. */
  async pick(label: string | RegExp, patience = {}): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: label }).first().click(patience);
  }

  async open(file: string): Promise<void> {
    await this.quickOpen(file, file, this.page.locator(`.tab.active[data-resource-name="${file}"]`));
  }

  /** Puts the cursor at the first place where a saved file has this text. */
  async goTo(file: string, text: string): Promise<void> {
    const content = fs.readFileSync(path.join(this.folder, file), 'utf8');
    if (!content.includes(text)) {
      throw new Error(`${file} does not contain ${text}`);
    }
    const before = content.slice(0, content.indexOf(text)).split('\n');
    const [line, column] = [before.length, (before.at(-1) ?? '').length + 1];
    const position = this.page.locator('[id="status.editor.selection"]', {
      hasText: new RegExp(`Ln ${line}, Col ${column}\\s*$`),
    });
    await this.quickOpen(`:${line}:${column}`, new RegExp(`line ${line}\\b`, 'i'), position);
  }

  /** Selects the first occurrence of some text on one line of a saved file. */
  async select(file: string, text: string): Promise<void> {
    await this.goTo(file, text);
    for (let left = text.length; left > 0; left--) {
      await this.page.keyboard.press('Shift+ArrowRight');
    }
  }

  async save(): Promise<void> {
    await this.page.keyboard.press('Control+s');
    await this.page.locator('.tab.active.dirty').waitFor({ state: 'detached' });
  }

  /** Presses keys until they bring something up. VS Code drops a pop-up if a late answer redraws the editor. */
  async summon(keys: string[], popUp: Locator): Promise<void> {
    await eventually(async () => {
      for (const key of ['Escape', ...keys]) {
        await this.page.keyboard.press(key);
      }
      await popUp.waitFor(ONE_TRY);
    });
  }

  /** Opens the hover at the cursor, again and again until its text matches. */
  async hover(expected: RegExp): Promise<Locator> {
    const hover = this.editor.locator('.monaco-hover:visible').filter({ has: this.page.locator('.hover-row') });
    await this.summon(['Control+k', 'Control+i'], hover.filter({ hasText: expected })).catch(async () => {
      throw new Error(`The hover does not match ${String(expected)}:\n${await textOf(hover)}`);
    });
    return hover;
  }

  private async quickOpen(input: string, row: string | RegExp, effect?: Locator): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-widget input:visible').fill(input, ONE_TRY);
      await this.pick(row, ONE_TRY);
      await effect?.waitFor(ONE_TRY);
    });
  }
}
