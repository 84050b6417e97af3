import { Notice, t } from '@tandian/ui';
import { type ReactNode, useEffect, useRef, useState } from 'react';

const FRAME_MS = 150;

/** Watches the camera until a check-in QR comes into view, or `signal` says to stop. */
async function watchForCode(
  video: HTMLVideoElement,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { decodeQR } = await import('qr/decode.js');
  const camera = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment' },
  });
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true });

  function codeInView(): string | undefined {
    const { videoWidth: width, videoHeight: height } = video;
    if (!context || width === 0) return undefined;
    Object.assign(canvas, { width, height });
    context.drawImage(video, 0, 0);
    try {
      return /\/check-in\?code=(\d+)$/.exec(
        decodeQR(context.getImageData(0, 0, width, height)),
      )?.[1];
    } catch {
      // The decoder's way to say that this frame holds no QR code.
      return undefined;
    }
  }

  try {
    if (!signal.aborted) video.srcObject = camera;
    while (!signal.aborted) {
      const code = codeInView();
      if (code) return code;
      await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
    }
    return undefined;
  } finally {
    camera.getTracks().forEach((track) => track.stop());
  }
}

export function Scanner({ onCode }: { onCode: (code: string) => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    const watching = new AbortController();
    if (video.current)
      watchForCode(video.current, watching.signal).then(
        (code) => code && onCode(code),
        () => setFailed(true),
      );
    return () => watching.abort();
  }, [onCode]);
  return hasFailed ? (
    <Notice tone="bad">
      {t(
        'The camera is not available. Allow it for this site, scan with the camera app, or type the code.',
        '无法使用相机。请允许相机权限，或用手机自带相机扫码，也可手动输入核销码。',
      )}
    </Notice>
  ) : (
    <video ref={video} autoPlay muted playsInline aria-label={t('Camera', '相机')} />
  );
}
