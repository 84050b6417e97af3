import type { ImagePurpose } from '@tandian/kernel';
import { ImagePlus, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { commonApi } from '../api/audiences';
import { messageOf } from '../api/problem';
import { Picture } from '../elements/picture';
import { t } from '../language';
import { type Labelled, Remark } from './fields';
import type { Bound } from './form';

interface Props extends Labelled {
  readonly purpose: ImagePurpose;
  /** Only marks it. The form's own `submit` refuses to go without a picture. */
  readonly required?: boolean;
}

/** Uploads each picture as soon as it is chosen. The value is their ids. */
export function ImagesField({
  label,
  hint,
  error,
  value,
  onChange,
  purpose,
  required,
  max = 9,
}: Props & Bound<string[]> & { max?: number }): ReactNode {
  const [progress, setProgress] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const album = ['avatar', 'store_photo', 'logo', 'reference'].includes(purpose)
    ? '/images'
    : '/private-images';

  // A form that is sent while a picture is on its way would go without it.
  const element = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    const form = element.current?.form;
    if (!progress || !form) return undefined;
    const hold = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    form.addEventListener('submit', hold);
    return () => form.removeEventListener('submit', hold);
  }, [progress]);

  async function upload(files: File[]): Promise<void> {
    const ids = [...value];
    setFailure(undefined);
    for (const [index, body] of files.entries()) {
      const position = `${index + 1}/${files.length}`;
      setProgress(t(`Uploading ${position}…`, `正在上传 ${position}…`));
      try {
        ids.push((await commonApi.post('/images', { query: { purpose }, body })).id);
        onChange([...ids]);
      } catch (problem) {
        setFailure(`${body.name}: ${messageOf(problem)}`);
      }
    }
    setProgress(undefined);
  }

  return (
    <fieldset className="field" ref={element} disabled={Boolean(progress)}>
      <legend className={required ? 'required' : undefined}>{label}</legend>
      <div className="gallery">
        {value.map((id) => (
          <span key={id} className="removable">
            <Picture id={id} album={album} alt={label} />
            <button
              type="button"
              aria-label={t('Remove the photo', '移除图片')}
              onClick={() => onChange(value.filter((it) => it !== id))}
            >
              <X aria-hidden size={14} />
            </button>
          </span>
        ))}
        {value.length < max && (
          <label className="blank thumb picker">
            <ImagePlus aria-hidden />
            <input
              type="file"
              aria-label={label}
              accept="image/jpeg,image/png,image/webp"
              multiple={max > 1}
              onChange={({ target }) => {
                void upload([...(target.files ?? [])].slice(0, max - value.length));
                target.value = '';
              }}
            />
          </label>
        )}
      </div>
      <Remark error={failure ?? error} hint={progress ?? hint} />
    </fieldset>
  );
}

export function ImageField({ value, onChange, ...props }: Props & Bound<string | null>): ReactNode {
  return (
    <ImagesField
      {...props}
      max={1}
      value={value ? [value] : []}
      onChange={([id]) => onChange(id ?? null)}
    />
  );
}
