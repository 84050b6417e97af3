import { toCanvas } from 'qrcode';

export interface Poster {
  readonly photoUrl: string | undefined;
  readonly title: string;
  readonly lines: readonly string[];
  readonly price: string;
  readonly call: string;
  readonly link: string;
}

const [WIDTH, HEIGHT, PHOTO, MARGIN, QR] = [750, 1100, 470, 48, 260];

async function drawPhoto(pen: CanvasRenderingContext2D, url: string): Promise<void> {
  const photo = Object.assign(new Image(), { src: url });
  await photo.decode();
  const scale = Math.min(photo.width / WIDTH, photo.height / PHOTO);
  const [width, height] = [WIDTH * scale, PHOTO * scale];
  const [left, top] = [(photo.width - width) / 2, (photo.height - height) / 2];
  pen.drawImage(photo, left, top, width, height, 0, 0, WIDTH, PHOTO);
}

/** Answers with a PNG's data address. A phone saves it by a long press, also inside WeChat. */
export async function drawPoster({
  photoUrl,
  title,
  lines,
  price,
  call,
  link,
}: Poster): Promise<string> {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const page = getComputedStyle(document.body);
  const colour = (name: string): string => page.getPropertyValue(name);
  function write(
    text: string,
    top: number,
    font: string,
    ink: string,
    room = WIDTH - 2 * MARGIN,
  ): void {
    Object.assign(pen, { font: `${font} ${page.fontFamily}`, fillStyle: colour(ink) });
    const characters = [...text];
    while (pen.measureText(characters.join('')).width > room) characters.splice(-2, 2, '…');
    pen.fillText(characters.join(''), MARGIN, top);
  }

  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = colour('--brand');
  pen.fillRect(0, 0, WIDTH, PHOTO);
  if (photoUrl) await drawPhoto(pen, photoUrl);
  write(title, PHOTO + 84, 'bold 46px', '--ink');
  lines.forEach((line, index) => write(line, PHOTO + 150 + 54 * index, '32px', '--muted'));
  write(price, HEIGHT - 190, 'bold 60px', '--brand', WIDTH - QR - 2 * MARGIN);
  write(call, HEIGHT - 120, '30px', '--muted', WIDTH - QR - 2 * MARGIN);
  const code = document.createElement('canvas');
  await toCanvas(code, link, { width: QR, margin: 2 });
  pen.drawImage(code, WIDTH - QR - MARGIN + 12, HEIGHT - QR - MARGIN);
  return canvas.toDataURL('image/png');
}
