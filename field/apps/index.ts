// An app has `start`, the `signIn` form's fields by name, the `paths` to walk, and a selector for the `openers` of its
// menus and dialogs that ARIA does not mark. `searches` matches the addresses that it only reads from, though by POST.
import { adminer } from './adminer.js';
import { django } from './django.js';
import { gitea } from './gitea.js';
import { mediawiki } from './mediawiki.js';
import { phpMyAdmin } from './phpmyadmin.js';
import { redmine } from './redmine.js';
import { roundcube } from './roundcube.js';

export const apps = [gitea, redmine, mediawiki, django, adminer, phpMyAdmin, roundcube];
