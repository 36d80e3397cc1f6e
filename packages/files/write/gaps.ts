import type { Member, SyntaxNode } from '../read/tree.js';
import type { Style } from './style.js';

/** The text between two members, without its comma. */
interface Gap {
  readonly text: string;
  /** The rest of the earlier member's line. */
  readonly tail: string;
  /** The line breaks, comments and indentation before the later member. */
  readonly lead: string;
  readonly hasComma: boolean;
}

/** A member's new text, and the index that it had. */
export interface Piece {
  readonly text: string;
  readonly old?: number;
  /** The text has taken in the comment at the end of its line. */
  readonly hasTail?: boolean;
}

const BREAK = /[\r\n]/;
const isBlank = (text: string): boolean => !text.trim();

function readGap(text: string): Gap {
  const tokens = text.match(/\/\*[^]*?\*\/|(\/\/|#)[^\r\n]*|[^]/g) ?? ([] as string[]);
  const comma = tokens.indexOf(',');
  if (comma >= 0) tokens[comma] = '';
  const lineBreak = tokens.findIndex((token) => token === '\r' || token === '\n');
  const cut = lineBreak >= 0 ? lineBreak : Math.max(comma, 0);
  return {
    text,
    tail: tokens.slice(0, cut).join(''),
    lead: tokens.slice(cut).join(''),
    hasComma: comma >= 0,
  };
}

/** The comment lines of a lead, without the line break and indentation that end it. */
const commentsOf = (lead: string): string => (BREAK.test(lead) ? lead.trimEnd() : '');

/**
 * Puts a collection together again from its members' texts. A member takes along the comments above it and
 * at the end of its line. The comments above a removed one stay, as they may head what follows.
 */
export function assemble(source: string, node: SyntaxNode, pieces: readonly Piece[], style: Style): string {
  const { members = [], isBlock } = node;
  const edge = isBlock ? 0 : 1;
  const gaps = [...members, undefined].map((member, index) =>
    readGap(
      source.slice(members[index - 1]?.node.end ?? node.start + edge, member?.start ?? node.end - edge),
    ),
  );
  const [first, last] = [gaps[0], gaps.at(-1)] as [Gap, Gap];
  const usual = usualLead(node, gaps, style);
  const newLine = BREAK.test(usual) ? usual : `${style.lineBreak}${style.indentAt(node.start)} `;
  const comma = isBlock ? '' : ',';

  const kept = new Set(pieces.map(({ old }) => old));
  const orphans = new Map<number, string>();
  let pending = '';
  for (const [index, { lead }] of gaps.entries()) {
    if (index < members.length && !kept.has(index)) pending += commentsOf(lead);
    else {
      orphans.set(index, pending);
      pending = '';
    }
  }

  function tailOf(piece: Piece | undefined): string {
    if (!piece) return first.tail;
    if (piece.old === undefined || piece.hasTail) return '';
    const { tail, text } = gaps[piece.old + 1] as Gap;
    return isBlock && piece.old === members.length - 1 ? text : tail;
  }

  function leadOf({ old }: Piece, isFirst: boolean): string {
    const own = old === undefined ? '' : (gaps[old] as Gap).lead;
    const above = old === undefined ? undefined : orphans.get(old);
    if (above) return above + (BREAK.test(own) ? own : newLine);
    if (!isBlank(own)) return own;
    if (isFirst && members.length)
      return /^\r?\n?[ \t]*/.exec(isBlank(first.lead) ? first.lead : usual)?.[0] ?? '';
    return old && (BREAK.test(own) || !BREAK.test(usual)) ? own : isFirst ? usual.replace(/^ $/, '') : usual;
  }

  /** Nothing may follow a line comment on its line. */
  const join = (tail: string, lead: string): string =>
    /#|\/\//.test(tail) && !/^[\r\n]/.test(lead) ? tail + newLine + lead.trimStart() : tail + lead;

  let text = '';
  for (const [index, piece] of pieces.entries()) {
    const previous = pieces[index - 1];
    const isAsWritten = piece.old !== undefined && piece.old === (previous ? (previous.old ?? NaN) + 1 : 0);
    if (isAsWritten && !previous?.hasTail) text += (gaps[piece.old] as Gap).text;
    else if (previous) text += comma + join(tailOf(previous), leadOf(piece, false));
    // This block starts at its first member: after a dash, or at the top of the file.
    else if (isBlock && !first.text) text += leadOf(piece, true).trimStart();
    else text += join(first.tail, leadOf(piece, true));
    text += piece.text;
  }

  const final = pieces.at(-1);
  const left = orphans.get(members.length) ?? '';
  if (isBlock) return text + tailOf(final) + left;
  if (final?.old === members.length - 1) text += last.text;
  else {
    const opensUp = !members.length && BREAK.test(usual) && !BREAK.test(last.lead);
    const lead = opensUp ? last.lead.trim() + style.lineBreak + style.indentAt(node.start) : last.lead;
    text += (final && last.hasComma ? ',' : '') + join(tailOf(final) + left, lead);
  }
  return source.charAt(node.start) + (isBlank(text) ? '' : text) + source.charAt(node.end - 1);
}

/** The white space before a member that brings none of its own. */
function usualLead(node: SyntaxNode, gaps: readonly Gap[], style: Style): string {
  const members = node.members as readonly Member[];
  const [first] = members;
  if (!first) return style.firstLead(style.indentAt(node.start)) || style.space;
  if (node.isBlock) return style.lineBreak + style.columnAt(first.start);
  const { lead = '' } = gaps[members.length - 1] ?? {};
  if (BREAK.test(lead)) return style.lineBreak + style.indentAt((members.at(-1) as Member).start);
  return members.length > 1 && isBlank(lead) ? lead : style.space;
}
