import { $, show } from './dom.js';

const shopLocation = { latitude: 52.52, longitude: 13.4 };

export function visit(): void {
  const describe = (): void => {
    show('today', new Date().toLocaleDateString(undefined, { weekday: 'long' }));
    show('your-time-zone', Intl.DateTimeFormat().resolvedOptions().timeZone);
    show('a-pot-of-tea', (4.5).toLocaleString(undefined, { style: 'currency', currency: 'EUR' }));
    show(
      'theme',
      localStorage.getItem('theme') ??
        (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'),
    );
    show('screen', innerWidth < 600 ? 'narrow' : 'wide');
    show('pointer', matchMedia('(pointer: coarse)').matches ? 'touch' : 'mouse');
    $('[aria-label=Cookies]').hidden = document.cookie.includes('consent=yes');
  };
  $('#consent').onclick = () => {
    document.cookie = 'consent=yes';
    describe();
  };
  $('#locate').onclick = () =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) =>
        show(
          'distance',
          `${Math.round(111 * Math.hypot(coords.latitude - shopLocation.latitude, 0.61 * (coords.longitude - shopLocation.longitude)))} km`,
        ),
      () => show('distance', 'Unknown'),
    );
  describe();
}
