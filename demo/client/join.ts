import { $, toast } from './dom.js';

/** The name outlasts a reload of the tab. */
export function join(): void {
  $('#name').value = sessionStorage.getItem('name') ?? '';
  $('#name').oninput = () => sessionStorage.setItem('name', $('#name').value);
}

export function member(): void {
  $('#invite').onclick = async () => {
    await navigator.clipboard.writeText(`Join me at ${location.origin}/join`);
    toast('Copied');
  };
}
