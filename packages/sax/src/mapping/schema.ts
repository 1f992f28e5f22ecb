import { isScalar } from './checks.ts'
import { checkMapped, lineage, revision } from './declaration.ts'
import { compileInitialiser, type Initialiser } from './initialiser.ts'
import { namespaceKey, splitName, wellKnownNamespace } from './namespaces.ts'
import { layered, type Overlay } from './overlay.ts'
import type { ClassOptions, Constructor, Context, Field, FieldSource } from './types.ts'

/** An object being filled. */
export type Target = Record<string, unknown>

/** A declared name. With `namespace` it matches by URI; else with `prefix` as written; else in the class's own. */
export interface NameTest {
  local: string
  prefix: string
  namespace: string | undefined
}

/** A field of a compiled class. */
export interface Slot {
  name: string
  index: number
  list: boolean
  required: boolean
  fallback: unknown
  field: Field
  /** The group whose object holds this field, if not the class's own. */
  group: Group | undefined
}

/** A `group` field. */
export interface Group {
  name: string
  schema: Schema
  slots: Slot[]
}

/** One source of one slot. */
export interface Rule {
  slot: Slot
  source: FieldSource
  rank: number
  /** The source's options. They are copied here, where every rule has one shape, since they are read for each value. */
  conversion: unknown
  transform: ((value: never, context: Context) => unknown) | undefined
  flat: boolean
  /** The class that the element becomes. Undefined if its text or an attribute is taken. */
  mapping: object | undefined
  overlay: Overlay | undefined
}

/** A step in the tree of a class's element paths. */
export class PathNode {
  readonly test: NameTest
  readonly children = new Map<string, PathNode>()
  readonly rules: Rule[] = []

  constructor(test = nameTest('*', undefined)) {
    this.test = test
  }
}

/** Parses a declared name. */
export function nameTest(name: string, namespaces: FieldSource['namespaces']): NameTest {
  const [prefix, local] = splitName(name)
  if (prefix === '') return { local, prefix, namespace: undefined }
  const given = namespaces && Object.hasOwn(namespaces, prefix) ? namespaceKey(namespaces[prefix]) : undefined
  return { local, prefix, namespace: given ?? wellKnownNamespace(prefix) }
}

/** A class's declaration, with all that it inherits, compiled into tables. */
export class Schema {
  readonly fields = new Map<string, Field>()
  /** Every slot, those of groups too. */
  readonly slots: Slot[] = []
  readonly groups: Group[] = []
  /** The class's own slots that have a default or are required. */
  readonly checked: Slot[]
  /** Where paths start, and where those that match at any depth do. */
  readonly root = new PathNode()
  readonly deep = new PathNode()
  readonly attributes: [NameTest, Rule][] = []
  readonly values: Rule[] = []
  readonly ancestors: string[] = []
  readonly finishers: ((instance: object, context: Context) => void)[]
  readonly home: string[] | undefined
  readonly through: string[]
  readonly lone: string[]
  readonly ignoreCase: boolean
  readonly skipLeadingHtml: boolean
  readonly mapping: object
  /** Whether some path matches at any depth. */
  readonly searches: boolean
  /** Whether the class stands for the document and not for its root element, as that of `records` does. */
  isVirtual = false
  /** Whether a search at any depth stays out of the elements that it has found. */
  keepsOut = false
  /** Whether it is a class that holds mapped objects, as an entry does, and not a part of one. */
  isRecord = false
  /** Whether a `value` takes the text of unmapped children too. */
  readonly takesNestedText: boolean
  /** Whether some field holds objects of this same class. */
  recursive = false
  readonly #overlay: Overlay | undefined
  /** The fields that a new instance still lacks. SaxMachine's constructor sees to a class's own, but not to an overlay's. */
  readonly #unset: Map<string, Field> | undefined
  #initialise: Initialiser | undefined

  constructor(mapping: object, overlay: Overlay | undefined) {
    this.mapping = mapping
    this.#overlay = overlay
    this.#unset = SELF_INITIALISING in mapping ? overlay?.fields : this.fields
    const declarations = lineage(mapping)
    const all = declarations.flatMap(({ options }) => options) as ClassOptions[]
    const options: ClassOptions = Object.assign({}, ...all)
    this.finishers = all.flatMap(({ finish }) => finish ?? [])
    this.home = options.home?.map(namespaceKey)
    this.through = [...(options.through ?? [])]
    this.lone = [...(options.lone ?? [])]
    this.ignoreCase = options.ignoreCase ?? false
    this.skipLeadingHtml = options.skipLeadingHtml ?? false
    for (const { fields } of declarations) for (const [name, field] of fields) this.fields.set(name, field)
    for (const [name, field] of overlay?.fields ?? []) this.fields.set(name, layered(field, this.fields.get(name)))
    for (const [name, field] of this.fields) this.#add(name, field, undefined)
    this.takesNestedText = this.values.some(({ source }) => source.options.nested)
    this.searches = this.deep.children.size > 0
    this.checked = this.slots.filter((slot) => !slot.group && (slot.required || slot.fallback !== undefined))
  }

  /** Gives a new object its fields: lists empty and, but for a struct, the rest undefined. */
  initialise(target: object): void {
    this.#initialise ??= compileInitialiser(this.fields, typeof this.mapping !== 'function')
    this.#initialise(target as Target)
  }

  /** Makes an empty object of the class. */
  create(): Target {
    if (typeof this.mapping !== 'function') {
      const plain = {}
      this.initialise(plain)
      return plain
    }
    const instance = new (this.mapping as Constructor<Target>)()
    const missing = this.#unset
    if (missing?.size) {
      for (const [name, field] of missing) instance[name] = field.list ? [] : instance[name]
    }
    return instance
  }

  #add(name: string, field: Field, group: Group | undefined): void {
    const slot: Slot = {
      name,
      index: this.slots.length,
      list: field.list,
      required: field.sources.some(({ options }) => options.required),
      fallback: field.sources.find(({ options }) => options.default !== undefined)?.options.default,
      field,
      group,
    }
    this.slots.push(slot)
    group?.slots.push(slot)
    for (const source of field.sources) {
      const mapping = resolveMapping(name, source, group?.schema.mapping ?? this.mapping)
      const { class: conversion, transform, flat = false } = source.options
      const rule = {
        slot,
        source,
        rank: source.rank,
        conversion,
        transform,
        flat,
        mapping,
        overlay: this.#overlay?.inner.get(name),
      }
      if (source.kind === 'element') this.#addPath(rule)
      else if (source.kind === 'attribute') this.attributes.push([nameTest(source.name, source.namespaces), rule])
      else if (source.kind === 'value') this.values.push(rule)
      else if (source.kind === 'ancestor' && !group) this.ancestors.push(name)
      else if (source.kind === 'group') {
        if (group) throw new TypeError(`The group "${name}" is inside the group "${group.name}". Move it to the class`)
        const inner: Group = { name, schema: schemaOf(mapping as object), slots: [] }
        this.groups.push(inner)
        for (const [innerName, innerField] of inner.schema.fields) this.#add(innerName, innerField, inner)
      }
    }
  }

  #addPath(rule: Rule): void {
    const { name, namespaces } = rule.source
    let node = name.startsWith('//') ? this.deep : this.root
    for (const step of name.replace('//', '').split('/')) {
      const test = nameTest(step, namespaces)
      const key = `${test.prefix}:${test.local} ${test.namespace}`
      const child = node.children.get(key) ?? new PathNode(test)
      node.children.set(key, child)
      node = child
    }
    node.rules.push(rule)
    this.isRecord ||= rule.mapping !== undefined && typeof this.mapping === 'function'
    this.recursive ||= rule.mapping === this.mapping
  }
}

/** Marks classes whose constructor gives an instance its fields. */
export const SELF_INITIALISING = Symbol('self-initialising')

/** The class that a source's elements become, or undefined for text. */
export function resolveMapping(name: string, source: FieldSource, self: object): object | undefined {
  const conversion = source.options.class
  if (isScalar(conversion)) return undefined
  if (conversion === 'self') return self
  if (typeof conversion !== 'function' || conversion.prototype) return conversion
  const later = conversion()
  checkMapped(`The field "${name}"`, later)
  return later
}

const PLAIN = {}
let compiled = new WeakMap<object, WeakMap<object, Schema>>()
let compiledAt = revision

/** The compiled form of a class, made once and again after any `addElement`. */
export function schemaOf(mapping: object, overlay?: Overlay): Schema {
  if (compiledAt !== revision) {
    compiled = new WeakMap()
    compiledAt = revision
  }
  const key = overlay && (overlay.fields.size > 0 || overlay.inner.size > 0) ? overlay : undefined
  let variants = compiled.get(mapping)
  if (!variants) {
    variants = new WeakMap()
    compiled.set(mapping, variants)
  }
  let schema = variants.get(key ?? PLAIN)
  if (!schema) {
    schema = new Schema(mapping, key)
    variants.set(key ?? PLAIN, schema)
  }
  return schema
}
