import { normaliseLineEnds } from './characters.ts'
import { LOOSE_NAME, NAME, SPACE } from './grammar.ts'
import { faultIn } from './saxes-judge.ts'
import { TOIL, type Window } from './window.ts'

// Everything that starts with "<" and is not a start tag. Each reader returns the index after its token, or MORE.

const END_TAG = new RegExp(`</([ \\t]*)(${LOOSE_NAME})?([^<>]*)`, 'y')
const DOCTYPE_STOP = /["'[\]>]|<!--|<\?/g
const LITERAL = `(?:"[^"]*"|'[^']*')`
const EXTERNAL_ID = `${SPACE}+(?:SYSTEM|PUBLIC${SPACE}+${LITERAL})${SPACE}+${LITERAL}`
const DOCTYPE_START = new RegExp(`^${SPACE}+${NAME}(?:${EXTERNAL_ID})?${SPACE}*(?:\\[|$)`)
const INSTRUCTION = /^([^\s?]*)\s*([\s\S]*)$/
const DOUBTFUL_COMMENT = /--|-$|[^\t\n\r -\uFFFD]/
const USUAL_DECLARATION = /^<\?xml version=(["'])1\.0\1(?: encoding=(["'])[A-Za-z][\w.-]*\2)? ?\?>$/

/** Reads an end tag that is not simply that of the innermost element. */
export function readEndTag(window: Window, at: number): number {
  const { text, elements } = window
  END_TAG.lastIndex = at
  const [, gap, name, rest] = END_TAG.exec(text) as RegExpExecArray
  const end = END_TAG.lastIndex
  if (end === text.length && !window.last) return window.wait('>')
  const closed = text[end] === '>'
  const faulty = !closed || gap !== '' || /[^ \t\r\n]/.test(rest)
  if (!name || (faulty && !elements.has(name))) return end === text.length ? window.cut(at) : window.literal(at)
  if (faulty) window.problem('An end tag is not of the form "</name>"', at)
  elements.close(name, window.base + at)
  return closed ? end + 1 : end - rest.length
}

/** Reads a processing instruction, or the XML declaration, which may follow white space. */
export function readInstruction(window: Window, at: number): number {
  const { text } = window
  let close = window.find('?>', at + 2)
  let end = close + 2
  const bracket = window.find('>', at)
  // Word pastes "<?xml:namespace ... />" into articles, and a declaration may lack its "?". Both end at the ">".
  const slipped = bracket !== -1 && bracket !== close + 1 && /^<\?xml[\s:]/i.test(text.slice(at, at + 6))
  if (close === -1 && !slipped && !window.last) return window.wait('>')
  if (close === -1 || slipped) {
    if (!slipped) return window.literal(at)
    window.problem('A processing instruction does not end with "?>"', at)
    close = bracket
    end = bracket + 1
  }
  const [, target, body] = INSTRUCTION.exec(text.slice(at + 2, close)) as RegExpExecArray
  const source = text.slice(at, end)
  if (!slipped && !USUAL_DECLARATION.test(source)) judge(window, source, at)
  if (target !== 'xml') window.sink.instruction?.(target, normaliseLineEnds(body), window.base + at)
  else if (window.elements.rootSeen || window.hasMarkup)
    window.problem('The XML declaration is not at the start of the document', at)
  window.hasMarkup = true
  return end
}

/** Reads what starts with "<!": a comment, a DOCTYPE, or a CDATA section that the scanner could not. */
export function readDeclaration(window: Window, at: number): number {
  const start = window.text.slice(at, at + 9).toUpperCase()
  if (start.startsWith('<!--')) return readComment(window, at)
  if (start === '<![CDATA[') return readCdata(window, at)
  if (start === '<!DOCTYPE') return readDoctype(window, at)
  if (start.length < 9 && ['<!--', '<![CDATA[', '<!DOCTYPE'].some((whole) => whole.startsWith(start))) {
    return window.last ? window.cut(at) : window.wait('')
  }
  return window.literal(at)
}

/** Reports what saxes finds wrong, and returns whether it found anything. */
function judge(window: Window, source: string, at: number): boolean {
  window.toil(TOIL.library, at)
  const fault = faultIn(source)
  if (fault) window.problem(fault[0].toUpperCase() + fault.slice(1).replace(/\.$/, ''), at)
  return fault !== undefined
}

/** Where the innermost element's end tag next occurs, which is where a section that was never closed must stop. */
function parentEnd(window: Window, from: number): number {
  const parent = window.elements.names.at(-1)
  return parent === undefined ? -1 : window.find(`</${parent}>`, from)
}

function readComment(window: Window, at: number): number {
  const { text } = window
  const close = window.find('-->', at + 4)
  if (close === -1 && !window.last) return window.wait('-->')
  const reopened = window.find('<!--', at + 4)
  if (close === -1 || (reopened !== -1 && reopened < close - 2)) {
    const limit = parentEnd(window, at)
    if (close === -1 || (limit !== -1 && limit < reopened)) return window.literal(at)
  }
  const body = text.slice(at + 4, close)
  window.toil(TOIL.comment, at)
  if (DOUBTFUL_COMMENT.test(body)) judge(window, text.slice(at, close + 3), at)
  window.hasMarkup = true
  window.sink.comment?.(normaliseLineEnds(body), window.base + at)
  return close + 3
}

function readCdata(window: Window, at: number): number {
  const { text } = window
  const start = at + 9
  let close = window.find(']]>', start)
  let end = close + 3
  if (close === -1) {
    if (!window.last) return window.wait(']]>')
    window.problem('A CDATA section does not end with "]]>"', at)
    end = parentEnd(window, start)
    if (end === -1) return start
    close = end - (/\]{1,2}\s?>?$/.exec(text.slice(Math.max(start, end - 4), end))?.[0].length ?? 0)
  }
  if (!text.startsWith('<![CDATA[', at)) window.problem('"CDATA" must be in capitals', at)
  const body = window.characters.clean(text.slice(start, close), window.base + start)
  if (window.elements.names.length > 0) window.sink.cdata(body, window.base + at)
  else window.problem('There is text outside the root element', at)
  return end
}

function readDoctype(window: Window, at: number): number {
  const { text } = window
  // One inside the document comes with pasted HTML, and is part of that text.
  if (window.elements.rootSeen) return window.literal(at)
  let inSubset = false
  DOCTYPE_STOP.lastIndex = at
  for (let stop = DOCTYPE_STOP.exec(text); stop; stop = DOCTYPE_STOP.exec(text)) {
    const [mark] = stop
    if (mark === '[' || mark === ']') inSubset = mark === '['
    else if (mark !== '>') {
      const close = text.indexOf(mark === '<!--' ? '-->' : mark === '<?' ? '?>' : mark, DOCTYPE_STOP.lastIndex)
      if (close === -1) break
      DOCTYPE_STOP.lastIndex = close + 1
    } else if (!inSubset) {
      const body = text.slice(at + 9, stop.index)
      if (!judge(window, text.slice(at, stop.index + 1), at) && !DOCTYPE_START.test(body)) {
        window.problem('The DOCTYPE is not of the form that XML gives it', at)
      }
      if (window.hasDoctype) window.problem('There is more than one DOCTYPE', at)
      window.hasMarkup = window.hasDoctype = true
      window.characters.entities.declare(body)
      window.sink.doctype?.(normaliseLineEnds(body).trim(), window.base + at)
      return stop.index + 1
    }
  }
  if (!window.last) return window.wait('>')
  // Its quotes or brackets do not pair up, so go on from the first element.
  window.problem('The DOCTYPE does not end', at)
  const root = /<[A-Za-z_]/g
  root.lastIndex = at
  return root.exec(text)?.index ?? text.length
}
