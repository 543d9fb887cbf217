import { endOfLine, endOfString, lastNonBlank, type Span, search } from './comments';

const NOTABLE = /[/"'`(){}]/g;
const TEMPLATE_STOP = /[`\\$]/g;
const REGEX_STOP = /[/\\[\]\n\r\u2028\u2029]/g;
const WORD_PART = /[\w$#\u0080-\uffff]/;
const BEFORE_CONDITION = new Set(['if', 'while', 'for', 'with']);
const BEFORE_EXPRESSION =
  /^(?:await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

/**
 * Every comment of a script, in order. It follows strings, templates and regular expressions with
 * no grammar: the token before a slash tells a regular expression from a division.
 */
export function* jsComments(code: string): Generator<Span> {
  /** For each open brace: does it belong to a template's `${`? */
  const braces: boolean[] = [];
  /** For each open parenthesis: does it hold a condition, so that a statement follows? */
  const parentheses: boolean[] = [];
  /** The last character of the latest condition or regular expression. */
  let conditionEnd = -1;
  let regexEnd = -1;
  /** A regular expression failed to close before here; trying at each slash would take quadratic time. */
  let noRegexUntil = 0;
  let commentEnd = /^\ufeff?#!/.test(code) ? endOfLine(code, 0) : 0;
  let tokenBeforeComment = -1;

  const tokenBefore = (offset: number): number => {
    const last = lastNonBlank(code, offset);
    return last < commentEnd ? tokenBeforeComment : last;
  };
  const startsRegex = (slash: number): boolean => {
    const last = tokenBefore(slash);
    return last < 0 || last === conditionEnd || (last !== regexEnd && wantsOperand(code, last));
  };

  for (let at = search(code, NOTABLE, commentEnd); at < code.length; at = search(code, NOTABLE, at)) {
    const character = code[at];
    if (character === '"' || character === "'") {
      at = endOfString(code, at);
    } else if (character === '`' || (character === '}' && braces.pop())) {
      at = endOfTemplateText(code, at + 1);
      if (code[at] === '$') braces.push(true);
      at += code[at] === '$' ? 2 : 1;
    } else if (character !== '/') {
      if (character === '{') braces.push(false);
      else if (character === '(') parentheses.push(opensCondition(code, tokenBefore(at)));
      else if (character === ')' && parentheses.pop()) conditionEnd = at;
      at++;
    } else if (code[at + 1] === '/' || code[at + 1] === '*') {
      const end = endOfComment(code, at);
      if (end === undefined) return;
      yield { start: at, end };
      tokenBeforeComment = tokenBefore(at);
      at = commentEnd = end;
    } else {
      if (at >= noRegexUntil && startsRegex(at)) {
        const close = closeOfRegex(code, at);
        if (code[close] === '/') at = regexEnd = close;
        else noRegexUntil = close;
      }
      at++;
    }
  }
}

function endOfComment(code: string, start: number): number | undefined {
  if (code[start + 1] === '/') return endOfLine(code, start);
  const close = code.indexOf('*/', start + 2);
  return close < 0 ? undefined : close + 2;
}

/** The offset of the closing backtick or of the next `${`. */
function endOfTemplateText(code: string, from: number): number {
  let at = search(code, TEMPLATE_STOP, from);
  while (code[at] === '\\' || (code[at] === '$' && code[at + 1] !== '{'))
    at = search(code, TEMPLATE_STOP, at + (code[at] === '\\' ? 2 : 1));
  return at;
}

/** The offset of the closing slash, or of the end of the line where there is none. */
function closeOfRegex(code: string, start: number): number {
  let inClass = false;
  for (let at = search(code, REGEX_STOP, start + 1); ; at = search(code, REGEX_STOP, at + 1)) {
    const character = code[at];
    if (character === '\\') at++;
    else if (character === '[' || character === ']') inClass = character === '[';
    else if (character !== '/' || !inClass) return at;
  }
}

/** Does an operand, and not an operator, follow the token whose last character is at `last`? */
function wantsOperand(code: string, last: number): boolean {
  const character = code[last];
  if (WORD_PART.test(character)) return BEFORE_EXPRESSION.test(keywordAt(code, last));
  if (character === '+' || character === '-') return code[last - 1] !== character;
  if (character === '.') return code[last - 1] === '.';
  // A closing brace may end an operand too, but nobody divides an object or a function.
  return !')]"\'`'.includes(character);
}

function opensCondition(code: string, last: number): boolean {
  const keyword = keywordAt(code, last);
  if (keyword !== 'await') return BEFORE_CONDITION.has(keyword);
  return keywordAt(code, lastNonBlank(code, last + 1 - keyword.length)) === 'for';
}

/** The word whose last character is at `last`, or '' where it is the name of a property. */
function keywordAt(code: string, last: number): string {
  let start = last + 1;
  while (start > 0 && WORD_PART.test(code[start - 1])) start--;
  return code[start - 1] === '.' && code[start - 2] !== '.' ? '' : code.slice(start, last + 1);
}
