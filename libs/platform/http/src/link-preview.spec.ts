import { withLinkPreview } from './link-preview';

it("keeps a user's text as text in a link preview", () => {
  const title = `"><script>$& $' </title>`;
  const page = withLinkPreview('<head><title>探店</title></head>', {
    title,
    description: title,
    url: 'u',
  });
  expect(page).toContain('<title>&quot;&gt;&lt;script&gt;$&amp; $&#39; &lt;/title&gt;</title>');
  expect(page.match(/<\/?\w+/g)).toEqual([
    '<head',
    '<title',
    '</title',
    ...Array(5).fill('<meta'),
    '</head',
  ]);
});
