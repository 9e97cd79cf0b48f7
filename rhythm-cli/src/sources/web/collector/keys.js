// The last step of a box's key: what sort of thing it is, by nothing that changes between builds or runs.

const TEST_ID_ATTRIBUTES = ["data-testid", "data-test-id", "data-test", "data-cy", "data-qa"];

const STATE_WORDS = `active inactive open opened opening closed selected checked current focus focused focusvisible hover
  hovered pressed disabled expanded collapsed collapsing show shown showing visible odd even loading loaded lazyloaded
  dirty pristine touched untouched valid invalid highlighted visited animated animating entered`;
const STATE_CLASS = new RegExp(
  `(^|[-_])(is)?(${STATE_WORDS.split(/\s+/).join("|")})$|^(is-)?(first|last)(-child)?$`,
  "i",
);

/** What Emotion, styled-components, Svelte, Astro, styled-jsx, JSS and Angular make up. */
const GENERATED_CLASS = /^(css|sc|svelte|astro|jsx|emotion|ng-tns|ng-star)-|^jss\d+$|^:.*:$/;

/** The names that CSS modules and their like give, each with the part that its author wrote. */
const HASHED_CLASSES = [
  /^(.+-module)__[\w-]{6}(__.+)$/,
  /^([a-z\d-]+_[a-z\d-]+)__[\w-]{4,8}$/i,
  /^(.+?)___[\w-]{5,8}$/,
  /^_(.+)_[a-z\d]{5}_\d+$/i,
  /^(.+?)-sc-[\w-]+$/,
  /^(makeStyles-.+)-\d+$/,
];

/** A number after one of these counts things. After another word it is a style's, as in `col-6`. */
const COUNTED =
  /((?:^|[-_])(?:row|item|entry|post|id|index|key|node|tab|slide|step|page|card|cell|option|product|user|comment|message|result)[-_]?)\d+(?=$|[-_])/gi;

/**
 * A hash switches between digits, capitals and small letters more often than words do.
 * @param {string} word
 * @returns {boolean}
 */
function looksRandom(word) {
  const pieces = word.match(/\d+|[A-Z]?[a-z]+|[A-Z]+/g)?.length ?? 0;
  if (/^\d{4,}$/.test(word) || (/^[\da-f]{6,}$/.test(word) && /\d/.test(word))) return true;
  return word.length >= 5 && pieces >= 3 && word.length / pieces <= (/\d/.test(word) ? 3 : 2);
}

/**
 * @param {string} name
 * @returns {string}
 */
function withoutHashes(name) {
  return name.replace(/[a-z\d]+/gi, (word) => (looksRandom(word) ? "*" : word));
}

/**
 * @param {string} name
 * @returns {string} Empty if nothing of it lasts.
 */
function lastingClass(name) {
  if (GENERATED_CLASS.test(name)) return "";
  // A utility with a value or a condition of its own, such as `w-[3rem]` or `hover:underline`.
  if (/[[:]/.test(name)) return name;
  const written = HASHED_CLASSES.map((pattern) => pattern.exec(name)?.slice(1).join("")).find(Boolean) ?? name;
  if (STATE_CLASS.test(written)) return "";
  const lasting = withoutHashes(written.replace(COUNTED, "$1*")).replace(/__\*$/, "");
  return /[a-z]{2}|^[^*]+$/i.test(lasting) ? lasting : "";
}

/** Each `class` attribute so far, as a step has it. @type {Map<string, string>} */
const lastingClasses = new Map();

/**
 * @param {string} attribute
 * @returns {string} Such as `.card.wide`.
 */
function classesIn(attribute) {
  let classes = lastingClasses.get(attribute);
  if (classes === undefined) {
    let names = attribute.split(/\s+/);
    // Beside its own mark, styled-components puts a hash of letters alone.
    if (/(^|[\s-])sc-/.test(attribute)) names = names.filter((name) => !/^(?=.*[A-Z])[a-zA-Z]{5,7}$/.test(name));
    const lasting = [...new Set(names.map(lastingClass))].filter(Boolean).sort();
    lastingClasses.set(attribute, (classes = lasting.map((name) => `.${name}`).join("")));
  }
  return classes;
}

/**
 * @param {Element} dom
 * @returns {string} Such as `li[option].row.wide`.
 */
function stepOf(dom) {
  const tag = dom.localName;
  // Their classes tell the state of the whole page, and would be in every key.
  if (tag === "html" || tag === "body") return tag;
  const testId = TEST_ID_ATTRIBUTES.map((name) => dom.getAttribute(name)).find(Boolean);
  const label = testId
    ? withoutHashes(testId.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|:r\w+:|«r\w+»|_r_\w+_/gi, "*")).replace(
        /\d+/g,
        "*",
      )
    : dom.getAttribute("role");
  const marks = [dom instanceof HTMLInputElement && dom.type, label].map((mark) => (mark ? `[${mark}]` : ""));
  return `${tag}${marks.join("")}${classesIn(dom.getAttribute("class") ?? "")}`
    .replace(/[\s\p{Cc}]+/gu, "_")
    .toWellFormed();
}
