import { useEffect, useState } from 'react';
import { notifyFailure } from '../ui';
import { isTypingIn } from './commands';
import { droppedUploads, openPasted, openUploads, uploadsOf } from './opening';

/** Opens whatever is dropped on the page, or pasted outside a text field. */
export function DropZone() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const takes = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return false;
      event.preventDefault();
      event.stopPropagation();
      return true;
    };
    const drop = (event: DragEvent) => {
      setOver(false);
      if (takes(event) && event.dataTransfer) droppedUploads(event.dataTransfer).then(openUploads).catch(notifyFailure);
    };
    const paste = ({ target, clipboardData }: ClipboardEvent) => {
      if (isTypingIn(target) || !clipboardData) return;
      const text = clipboardData.getData('text/plain');
      if (text.trim()) openPasted(text).catch(notifyFailure);
      else if (clipboardData.files.length > 0) openUploads(uploadsOf([...clipboardData.files])).catch(notifyFailure);
    };
    addEventListener('dragover', (event) => setOver(takes(event)), options);
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setOver(false), options);
    addEventListener('drop', drop, options);
    addEventListener('paste', paste, options);
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-zone">Drop grammars, texts or trees to open them</div>;
}
