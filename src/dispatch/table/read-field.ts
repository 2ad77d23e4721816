import type { Fields } from '../../common/check'

const enum Site {
  Shared = 7,
}

const sites = new Map<PropertyKey, number>()

/** Which of the reads in `readField` a field name uses. The first names get one each; the rest share the last. */
export const siteFor = (key: PropertyKey): number => {
  if (!sites.has(key) && sites.size < Site.Shared) sites.set(key, sites.size)
  return sites.get(key) ?? Site.Shared
}

/** Reads a field. Engines cache a keyed read only while it sees one name, so names are spread over several. */
export const readField = (owner: Fields, key: PropertyKey, site: number): unknown => {
  switch (site) {
    case 0:
      return owner[key]
    case 1:
      return owner[key]
    case 2:
      return owner[key]
    case 3:
      return owner[key]
    case 4:
      return owner[key]
    case 5:
      return owner[key]
    case 6:
      return owner[key]
    default:
      return owner[key]
  }
}
