// jQuery's plug-ins look for it on the window as they load.
import jQuery from 'jquery';

Object.assign(window, { jQuery, $: jQuery });
export default jQuery;
