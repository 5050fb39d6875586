import { execFileSync } from 'node:child_process';

const numbersIn = (tag) => Array.from(tag.matchAll(/"(-?[\d.]+)"/g), ([, text]) => Number(text));

/** The pages of a PDF as poppler reads them: their size and their words with places, in points. */
export function readPdf(pdf) {
  const html = execFileSync('pdftotext', ['-bbox', '-', '-'], { input: pdf, maxBuffer: 1e8 });
  return Array.from(`${html}`.matchAll(/<page (.*?)>(.*?)<\/page>/gs), ([, size, body]) => {
    const [width, height] = numbersIn(size);
    const words = Array.from(body.matchAll(/<word (.*?)>(.*?)<\/word>/g), ([, box, text]) => {
      const [left, top, right, bottom] = numbersIn(box);
      return { text, left, top, right, bottom };
    });
    return { width, height, words, text: words.map(({ text }) => text).join(' ') };
  });
}

/** How many pixels of the first page pass a test of their red, green and blue. */
export function countPixels(pdf, passes) {
  const image = execFileSync('pdftoppm', ['-r', '40', '-l', '1', '-'], { input: pdf });
  const pixels = image.subarray(image.indexOf('\n255\n') + 5);
  let count = 0;
  for (let at = 0; at < pixels.length; at += 3) if (passes(...pixels.subarray(at, at + 3))) count++;
  return count;
}
