/** What makes a screen hard to use though it renders. It runs in the page, so it can use nothing outside itself. */
export function findScreenFaults(): string[] {
  const NARROWEST_FIELD = 80;
  const rawTexts = {
    'a code': /(?<![\w/.?&=@-])[a-z]+(_[a-z]+)+(?![\w/.=@])|\b(gcj02|bd09|wgs84)\b/,
    'a platform’s code': /(?<![\w/.-])(douyin|xiaohongshu|bilibili|kuaishou|weibo|dianping) ·/,
    'an id': /(?<![\w/])[0-9a-f]{8}-[0-9a-f]{4}-|\b(wallet|escrow|platform):[a-z0-9]/,
    'a zone’s name': /\b(Africa|America|Asia|Australia|Europe|Pacific)\/[A-Z]/,
    'a time for machines': /\d{4}-\d\d-\d\dT\d\d:/,
    'a phone for machines': /\+\d{10,}/,
    'a currency’s code': /\bCNY ?\d/,
    'a second word for one thing': /酬劳|异议/,
    'a missing value': /\b(undefined|NaN|Invalid Date)\b|\[object /,
  };

  const root =
    [...document.querySelectorAll('dialog[open], [role=dialog]')].at(-1) ?? document.body;
  const isShown = (element: Element) => element.checkVisibility({ visibilityProperty: true });
  const nameOf = (element: Element) => element.outerHTML.slice(0, 140);
  const { scrollWidth, clientWidth } = document.documentElement;

  const narrow = [...root.querySelectorAll<HTMLInputElement>('input, textarea')]
    .filter((it) => isShown(it) && !['checkbox', 'radio', 'file', 'color'].includes(it.type))
    // The box of a list to choose from grows with what is typed.
    .filter((it) => it.getAttribute('role') !== 'combobox')
    .filter((it) => it.getBoundingClientRect().width < NARROWEST_FIELD)
    .map((it) => `Too narrow to type in: ${nameOf(it)}`);

  // A strip of categories is made to be swiped, and so is a map.
  const offScreen = [
    ...root.querySelectorAll('a[href], button, input, select, textarea, .tag, [role=tab]'),
  ]
    .filter((it) => isShown(it) && !it.closest('.segments, .leaflet-container'))
    .filter((it) => {
      const { left, right, width } = it.getBoundingClientRect();
      return width > 0 && (left < -1 || right > clientWidth + 1);
    })
    .map((it) => `Off the screen: ${nameOf(it)}`);

  // What is meant for a program, and is to be copied as it is, stands in a `code` element.
  const texts = new Set<string>();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement;
    if (!parent || !isShown(parent) || parent.closest('code, pre, textarea')) continue;
    const own = [...parent.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
    texts.add(own.map(({ textContent }) => textContent).join(''));
  }
  const raw = [...texts].flatMap((text) =>
    Object.entries(rawTexts)
      .filter(([, pattern]) => pattern.test(text.replace(/https?:\S+/g, '')))
      .map(([kind]) => `Shows ${kind}: ${text.slice(0, 140)}`),
  );
  return [
    ...narrow,
    ...offScreen,
    ...raw,
    ...(scrollWidth > clientWidth ? ['The page scrolls sideways.'] : []),
    ...(document.querySelector('#app u, [role=dialog] u')
      ? ['Typed markup became an element.']
      : []),
  ];
}
