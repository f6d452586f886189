Login: Mitgliedsname
Login button: Anmelden
Password: Passwort
Sign in: Anmelden
Sign out: Abmelden
Projects: Projekte
New project: Neues Projekt
Public: Öffentlich
Create: Anlegen
Successful creation.: Erfolgreich angelegt
Search: Suche
Groups: Gruppen
New group: Neue Gruppe
Delete: Löschen
