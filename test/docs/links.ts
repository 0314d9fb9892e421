import fs from 'node:fs'
import path from 'node:path'

const anchorsOf = (text: string) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

/** The relative links of the Markdown file `page` that lead to no file, or to no heading in it. */
export function brokenLinks(page: string): string[] {
  const links = Array.from(fs.readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link)
  return links.filter((link) => {
    const [file, anchor] = link.split('#')
    const target = file ? path.join(path.dirname(page), file) : page
    if (!fs.existsSync(target)) return true
    return anchor !== undefined && !anchorsOf(fs.readFileSync(target, 'utf8')).includes(anchor)
  })
}
