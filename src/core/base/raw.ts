import type { Raw } from './content.js';
import { createRaw } from './content.js';
import { fail, quote } from './errors.js';

/** The named entities of HTML 4, and common newer ones. A number is the code point of the next name. */
const ENTITY_NAMES = `
  33 excl quot num dollar percnt amp apos lpar rpar ast plus comma 46 period sol 58 colon 60 lt
  equals gt quest commat 91 lbrack 93 rbrack 95 lowbar 123 lbrace vert rbrace 160 nbsp iexcl cent
  pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute
  micro para middot cedil sup1 ordm raquo frac14 frac12 189 half frac34 iquest Agrave Aacute Acirc
  Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde
  Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave
  aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn
  yuml 338 OElig oelig 352 Scaron scaron 376 Yuml 402 fnof 710 circ 732 tilde 913 Alpha Beta Gamma
  Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 931 Sigma Tau Upsilon Phi
  Chi Psi Omega 945 alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
  omicron pi rho sigmaf sigma tau upsilon phi chi psi omega 977 thetasym upsih 982 piv 8194 ensp
  emsp 8201 thinsp 8204 zwnj zwj lrm rlm hyphen 8208 dash 8211 ndash mdash 8216 lsquo rsquo sbquo
  8220 ldquo rdquo bdquo 8224 dagger Dagger bull 8230 hellip 8240 permil 8242 prime Prime 8249
  lsaquo rsaquo 8254 oline 8260 frasl 8364 euro 8465 image 8470 numero 8472 weierp 8476 real 8482
  trade 8501 alefsym 8531 frac13 frac23 8539 frac18 8592 larr uarr rarr darr harr 8629 crarr 8656
  lArr uArr rArr dArr hArr 8704 forall 8706 part exist 8709 empty 8711 nabla isin notin 8715 ni
  8719 prod 8721 sum minus 8727 lowast 8730 radic 8733 prop infin 8736 ang 8743 and or cap cup int
  8756 there4 8764 sim 8773 cong 8776 asymp 8800 ne equiv 8804 le ge 8834 sub sup nsub 8838 sube
  supe 8853 oplus 8855 otimes 8869 perp 8901 sdot 8968 lceil rceil lfloor rfloor 9674 loz 9733
  starf star 9742 phone 9824 spades 9827 clubs 9829 hearts diams 10003 check 10007 cross 10216
  lang rang`;

let entityCodes: Map<string, number> | undefined;

function readEntityCodes(): Map<string, number> {
  const codes = new Map<string, number>();
  let code = 0;
  for (const word of ENTITY_NAMES.trim().split(/\s+/)) {
    if (/^\d/.test(word)) code = Number(word);
    else codes.set(word, code++);
  }
  return codes;
}

/** The characters of Windows-1252 from 128 on. HTML maps numeric references to these, in any encoding. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const fromWindowsCode = (code: number): string =>
  WINDOWS_1252[code - 128] ??
  (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');

function htmlToText(html: string): string {
  return html
    .replace(/<!--.*?-->|<(script|style)\b.*?<\/\1>/gis, '')
    .replace(/<br\s*\/?>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(?:#(\d+|x[\da-f]+)|([a-z\d]+));/gi, (whole, number?: string, name = '') => {
      entityCodes ??= readEntityCodes();
      const code = number ? Number(`0${number}`) : entityCodes.get(name);
      return code === undefined ? whole : fromWindowsCode(code);
    });
}

/** Marks HTML as trusted, so that it is not escaped. Never pass it text from users. */
export function raw(html: string): Raw {
  if (typeof html !== 'string') fail('invalid-value', `raw takes a string, not ${quote(html)}.`);
  // The value carries its own text extractor, so that a bundle without `raw` omits the entity list.
  return createRaw(html, htmlToText);
}
