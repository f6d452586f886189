import fs from 'node:fs';
import { installFromDebian, password } from './machine.js';

const models = `
  from django.db import models

  class Pier(models.Model):
      name = models.CharField(max_length=40)
      def __str__(self): return self.name

  class Ship(models.Model):
      name = models.CharField(max_length=40, help_text='As it is painted on the bow.')
      rig = models.CharField(max_length=9, choices=[('sloop', 'Sloop'), ('ketch', 'Ketch')])
      pier = models.ForeignKey(Pier, models.CASCADE)
      arrived = models.DateTimeField()
      insured = models.BooleanField(default=True)
      papers = models.FileField(blank=True)
      remarks = models.TextField(blank=True)
      def __str__(self): return self.name

  class Sailor(models.Model):
      ship = models.ForeignKey(Ship, models.CASCADE)
      name = models.CharField(max_length=40)
      age = models.IntegerField()
`;

const admin = `
  from django.contrib import admin
  from .models import Pier, Sailor, Ship

  class Crew(admin.TabularInline):
      model = Sailor
      extra = 1

  admin.site.register(Pier, search_fields=['name'], ordering=['name'])
  admin.site.register(
      Ship, inlines=[Crew], search_fields=['name'], autocomplete_fields=['pier'], date_hierarchy='arrived',
      list_display=['name', 'rig', 'pier', 'arrived', 'insured'], list_filter=['rig', 'insured'], list_editable=['rig'],
      fieldsets=[(None, {'fields': ['name', 'rig', 'pier', 'arrived', 'insured']}),
                 ('Office', {'fields': ['papers', 'remarks'], 'classes': ['collapse']})])
`;

const seed = `
from django.contrib.auth.models import Group, User
from django.utils.timezone import now
from harbour.models import Pier, Ship
User.objects.create_superuser('mara', 'mara@example.org', '${password}')
Group.objects.create(name='Pilots')
north = Pier.objects.create(name='North')
for name in ['Petrel', 'Skua', 'Tern']:
    Ship.objects.create(name=name, rig='sloop', pier=north, arrived=now()).sailor_set.create(name='Jonas', age=40)
`;

export const django = {
  name: "Django's admin",

  async start({ site, port }) {
    installFromDebian('python3-django');
    site.run('django-admin', ['startproject', 'coast', '.']);
    site.write({
      'harbour/__init__.py': '',
      'harbour/models.py': models,
      'harbour/admin.py': admin,
    });
    fs.appendFileSync(site.path('coast/settings.py'), "INSTALLED_APPS += ['harbour']\n");
    site.run('python3', ['manage.py', 'migrate', '--run-syncdb']);
    site.run('python3', ['manage.py', 'shell', '--command', seed]);
    await site.serve(port, 'python3', [
      'manage.py',
      'runserver',
      '--noreload',
      `127.0.0.1:${port}`,
    ]);
  },

  signIn: { path: '/admin/login/', fields: { username: 'mara', password } },
  openers: '.collapse-toggle, [id^=calendarlink], [id^=clocklink]',
  paths: [
    '',
    'password_change/',
    'auth/user/',
    'auth/user/add/',
    'auth/user/1/change/',
    'auth/group/1/change/',
    'harbour/',
    'harbour/pier/',
    'harbour/ship/',
    'harbour/ship/add/',
    'harbour/ship/1/change/',
    'harbour/ship/1/delete/',
  ].map((each) => `/admin/${each}`),
};
