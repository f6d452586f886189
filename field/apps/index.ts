// An app has `start`, the `signIn` form's fields by name, the `paths` to walk, and a selector for the `openers` of its
// menus and dialogs that ARIA does not mark. One that `isHeldOut` was not looked at while the reader's rules were written.
import { adminer } from './adminer.js';
import { django } from './django.js';
import { gitea } from './gitea.js';
import { mediawiki } from './mediawiki.js';
import { phpMyAdmin } from './phpmyadmin.js';
import { redmine } from './redmine.js';
import { roundcube } from './roundcube.js';

export const apps = [gitea, redmine, mediawiki, django, adminer, phpMyAdmin, roundcube];
