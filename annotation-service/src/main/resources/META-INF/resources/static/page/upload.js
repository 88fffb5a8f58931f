// An image that is dropped or pasted anywhere goes to the upload dialog, as if it had been picked there.
import {around, find} from './dom.js';
import {clearError, showError} from './errors.js';

const MAX_BYTES = 20 * 1024 * 1024;

export function startUpload() {
  const dialog = document.getElementById('upload');
  if (!(dialog instanceof HTMLDialogElement)) return;
  const form = find('form', HTMLFormElement, dialog);
  field(form, 'image').addEventListener('change', () => present(form));
  // The next image must not inherit this one's page.
  dialog.addEventListener('close', () => {
    form.reset();
    present(form);
  });

  document.addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  document.addEventListener('dragleave', event => event.relatedTarget || document.body.classList.remove('dropping'));
  document.addEventListener('drop', event => {
    document.body.classList.remove('dropping');
    take(dialog, event, event.dataTransfer?.files);
  });
  document.addEventListener('paste', event => {
    // Office programs copy text together with a picture of it.
    const isText = around(event.target, 'input, textarea') && event.clipboardData?.types.includes('text/plain');
    if (!isText) take(dialog, event, event.clipboardData?.files);
  });
}

/**
 * @param {HTMLDialogElement} dialog
 * @param {Event} event
 * @param {FileList | undefined} files
 */
function take(dialog, event, files) {
  if (!files?.length) return;
  event.preventDefault();
  const form = find('form', HTMLFormElement, dialog);
  const first = new DataTransfer();
  first.items.add(files[0]);
  field(form, 'image').files = first.files;
  if (!dialog.open) dialog.showModal();
  present(form);
  if (files.length > 1) showError(form, `Images go up one at a time. This is the first, ${files[0].name}.`);
}

/** @param {HTMLFormElement} form */
function present(form) {
  const [image, page] = [field(form, 'image'), field(form, 'page')];
  const file = image.files?.[0];
  const preview = find('img', HTMLImageElement, form);
  clearError(form);
  preview.hidden = true;
  URL.revokeObjectURL(preview.src);
  image.setCustomValidity(file && file.size > MAX_BYTES ? 'An image may be 20 MB at most.' : '');
  if (!file) return;
  if (image.validationMessage) showError(form, image.validationMessage);

  preview.onload = () => {
    preview.hidden = false;
    find(`[name=viewport][value=${likelyViewport(preview.naturalWidth)}]`, HTMLInputElement, form).checked = true;
  };
  preview.onerror = () => showError(form, `${file.name} is not a PNG, JPEG or WebP image.`);
  preview.src = URL.createObjectURL(file);

  page.value ||= file.name.replace(/\.\w+$/, '');
  if (page.type === 'hidden') find('.primary', HTMLElement, form).focus();
  else page.select();
}

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 */
function field(form, name) {
  return find(`[name=${name}]`, HTMLInputElement, form);
}

/** @param {number} width */
function likelyViewport(width) {
  if (width <= 500) return 'mobile';
  return width <= 900 ? 'tablet' : 'desktop';
}
