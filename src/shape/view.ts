import { refuse, type Callable } from '../common/check'
import type { Operations } from './operations'

type Target = Record<PropertyKey, Callable>

const isFunction = (value: unknown): boolean => typeof value === 'function'

const readOnly = (name: PropertyKey): never => refuse('A forwarded field is read-only', name)

/** A leaf and its prototypes, apart from those whose members every object or every function has. */
const ownersOf = (leaf: unknown): object[] =>
  leaf === null || leaf === Object.prototype || leaf === Object.getPrototypeOf(Object)
    ? []
    : [Object(leaf), ...ownersOf(Object.getPrototypeOf(Object(leaf)))]

/** The traps of one forwarded view. A class, so that a view costs no closures. */
export class View implements ProxyHandler<object> {
  declare private readonly operations: Operations
  declare private readonly data: unknown

  constructor(operations: Operations, data: unknown) {
    this.operations = operations
    this.data = data
  }

  get(_: object, name: PropertyKey): unknown {
    const { operations, data } = this
    let isMethod = true
    const members = operations.map(data, (leaf) => {
      const member = (leaf as Target)[name]
      isMethod &&= isFunction(member)
      return member
    })
    return isMethod
      ? (...args: unknown[]) => operations.map(data, (leaf) => (leaf as Target)[name](...args))
      : members
  }

  has(_: object, name: PropertyKey): boolean {
    return this.operations.every(this.data, (leaf) => name in Object(leaf))
  }

  /** The checker takes a spread view to have every member, so methods and inherited fields are listed too. */
  ownKeys(target: object): (string | symbol)[] {
    const names = new Set(this.owners(target).flatMap(Reflect.ownKeys))
    names.delete('constructor')
    return [...names]
  }

  getOwnPropertyDescriptor(target: object, name: PropertyKey): PropertyDescriptor | undefined {
    return name !== 'constructor' && this.owners(target).some((owner) => Object.hasOwn(owner, name))
      ? { get: () => this.get(target, name), enumerable: true, configurable: true }
      : undefined
  }

  set(_: object, name: PropertyKey): never {
    return readOnly(name)
  }

  defineProperty(_: object, name: PropertyKey): never {
    return readOnly(name)
  }

  deleteProperty(_: object, name: PropertyKey): never {
    return readOnly(name)
  }

  /** A proxy that has been frozen may list nothing that its target lacks. */
  private owners(target: object): object[] {
    return Object.isExtensible(target) ? this.operations.leaves(this.data).flatMap(ownersOf) : []
  }
}
