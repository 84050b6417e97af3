export const aPdf = (text = 'invoice') =>
  Buffer.from(`%PDF-1.7\n% ${text}\ntrailer\n<<>>\n%%EOF\n`);
