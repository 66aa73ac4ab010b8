/**
 * The panel's page. It holds nothing from the user's file, and its policy admits only the extension's own script, styles
 * and fonts.
 *
 * @param assets the address of the folder with those files
 * @param origin the source that matches that address in a content policy
 */
export function page(assets: string, origin: string, nonce: string): string {
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${origin}`,
    `font-src ${origin}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${assets}/katex.css">
<link rel="stylesheet" href="${assets}/panel.css">
<title>Syslens results</title>
</head>
<body><script nonce="${nonce}" src="${assets}/main.js"></script></body>
</html>`;
}
