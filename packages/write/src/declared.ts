import { type Field, type FieldSource, fieldsOf, isMapped, spellingOf } from '@feedhaul/sax'
import { type Bag, bag, each, inside } from './checks.ts'
import { OWN_FIELDS } from './input.ts'
import { BUILDS, spellFor } from './spellings.ts'
import { attr, chained, escaped, html, type Place, plain } from './xml.ts'

// Writes fields by their declarations: each goes to the first place that it is read from.

/** Writes one or more of an object's fields, or nothing if they are absent. */
type Part = (object: Bag, at: Place) => string

/** What goes into one element. Several fields may share it, as its text, attributes and children. */
class Plan {
  readonly attributes: Part[] = []
  text: Part | undefined
  readonly children: Part[] = []
  /** The attributes that it always has. */
  fixed = ''
  readonly #shared = new Map<string, Plan>()

  /** The plan of the child element `tag`, which is written if any of its fields has a value. */
  child(tag: string, source: FieldSource): Plan {
    const known = this.#shared.get(tag)
    if (known) return known
    const plan = new Plan()
    this.#shared.set(tag, plan)
    this.children.push(declaring(tag, source, (object, at) => plan.write(tag, object, at, false)))
    return plan
  }

  write(tag: string, object: Bag, at: Place, evenIfEmpty: boolean): string {
    const attributes = join(this.attributes, object, at)
    const text = this.text?.(object, at) ?? ''
    const children = this.children.length === 0 ? '' : join(this.children, object, at.inner)
    if (!evenIfEmpty && attributes === '' && text === '' && children === '') return ''
    return children === ''
      ? at.leaf(tag, text, this.fixed + attributes)
      : at.branch(tag, text + children, this.fixed + attributes)
  }
}

function join(parts: Part[], object: Bag, at: Place): string {
  let written = ''
  for (const part of parts) written += part(object, at)
  return written
}

/** Makes a part declare the prefix of `name` when it writes anything. */
function declaring(name: string, { namespaces }: FieldSource, part: Part): Part {
  const prefix = name.slice(0, Math.max(0, name.indexOf(':')))
  if (prefix === '' || prefix === 'xml') return part
  return (object, at) => {
    const written = part(object, at)
    if (written !== '') at.use(prefix, namespaces?.[prefix])
    return written
  }
}

const attributesOf = (fixed: Record<string, string>): string =>
  Object.entries(fixed)
    .map(([name, value]) => attr(name, value))
    .join('')

/** `writeItem` writes the children that an object has as an item. Without it, such objects are left out. */
function addField(plan: Plan, name: string, { list, sources: [source] }: Field, writeItem: Part | undefined): void {
  const { kind, options } = source
  const { as, attributes, outerAttributes } = spellingOf(options)
  if (kind === 'group') {
    const { children } = planOf(options.class, writeItem)
    plan.children.push((object, at) => inside(object[name], name, (it) => join(children, it, at)) ?? '')
    return
  }
  const spell = spellFor(as, options)
  const textOf = (object: Bag): string | undefined => {
    const value = object[name]
    return value === undefined || value === options.default ? undefined : spell(value, name)
  }
  const encode = as === 'text' ? plain : options.markup === true ? html : escaped
  const asAttribute = (key: string): Part => declaring(key, source, (object) => attr(key, textOf(object)))
  const asText: Part = (object) => {
    const text = textOf(object)
    return text === undefined ? '' : encode(text)
  }
  if (kind === 'attribute') plan.attributes.push(asAttribute(source.name))
  else if (kind === 'value') plan.text = asText
  if (kind !== 'element') return

  const path = source.name.split('/')
  const tag = path.pop() as string
  const parent = path.reduce((outer, step) => outer.child(step, source), plan)
  if (outerAttributes) parent.fixed = attributesOf(outerAttributes)
  const add = (part: Part): number => parent.children.push(declaring(tag, source, part))
  const build = as && BUILDS[as]
  if (build) add((object, at) => build(object[name], name, tag, at, object))
  else if (isMapped(options.class)) {
    if (as === 'item' && !writeItem) return
    const inner = planOf(options.class, writeItem, as === 'item')
    if (as === 'item' && writeItem) inner.children.unshift(writeItem)
    if (list) add((object, at) => chained(each(object[name], name, (it) => inner.write(tag, bag(it, ''), at, true))))
    else add((object, at) => inside(object[name], name, (it) => inner.write(tag, it, at, true)) ?? '')
  } else if (list && as !== 'commas') {
    add((object, at) => chained(each(object[name], name, spell).map((text) => at.leaf(tag, encode(text)))))
  } else {
    const own = parent.child(tag, source)
    if (attributes) own.fixed = attributesOf(attributes)
    if (options.value === undefined) own.text = asText
    else own.attributes.push(asAttribute(options.value))
  }
}

function planOf(mapping: object, writeItem: Part | undefined, skipsOwn = false): Plan {
  const plan = new Plan()
  for (const [name, field] of fieldsOf(mapping))
    if (!(skipsOwn && OWN_FIELDS.has(name))) addField(plan, name, field, writeItem)
  return plan
}

/** Makes the function that writes the namespaces' elements of a feed or an entry. It is compiled at its first call. */
export function namespacesOf(mapping: object, writeItem?: Part): Part {
  let parts: Part[] | undefined
  return (object, at) => {
    parts ??= planOf(mapping, writeItem, true).children
    return join(parts, object, at)
  }
}
