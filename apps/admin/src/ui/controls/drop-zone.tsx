import { Upload } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";

interface Props extends Omit<ComponentProps<"input">, "children"> {
  onFile(file: File): void;
  children: ReactNode;
}

/** Takes a file that is dropped on it or chosen. Its input covers it, and so takes clicks and keys. */
export function DropZone({ onFile, children, ...input }: Props) {
  const [over, setOver] = useState(false);
  return (
    <div className={over ? "drop-zone over" : "drop-zone"}>
      <Upload />
      <span>{children}</span>
      <input
        {...input}
        type="file"
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          const [file] = event.dataTransfer.files;
          if (file) onFile(file);
        }}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // The same file can then be chosen again, after it has been mended.
          target.value = "";
        }}
      />
    </div>
  );
}

/** How far an upload has come, while there is one. */
export function UploadProgress({ share }: { share: number | undefined }) {
  if (share === undefined) return null;
  return (
    <span className="upload">
      <progress aria-label="Upload" value={share} />
      {share < 1 ? `${Math.round(share * 100)}%` : "Working…"}
    </span>
  );
}
