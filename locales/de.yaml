# German. Machine-made translation.
sentences:
  open: Öffnet {path}
  goTo: Öffnet {url}
  goBack: Geht zurück
  goForward: Geht vorwärts
  reload: Lädt die Seite neu
  expectPage:
    - Erwartet, dass die Seite {page} für {for} geöffnet ist
    - Erwartet, dass die Seite {page} geöffnet ist
  expectPage.not:
    - Erwartet, dass die Seite {page} für {for} nicht geöffnet ist
    - Erwartet, dass die Seite {page} nicht geöffnet ist
  expectUrl: Erwartet, dass die Adresse {url} ist
  expectUrl.not: Erwartet, dass die Adresse nicht {url} ist
  expectUrlContains: Erwartet, dass die Adresse {value} enthält
  expectUrlContains.not: Erwartet, dass die Adresse {value} nicht enthält
  expectUrlMatches: Erwartet, dass die Adresse zum Muster {pattern} passt
  expectUrlMatches.not: Erwartet, dass die Adresse nicht zum Muster {pattern} passt
  expectTitle: Erwartet, dass der Seitentitel {value} ist
  expectTitle.not: Erwartet, dass der Seitentitel nicht {value} ist
  click: Klickt auf {element}
  doubleClick: Doppelklickt auf {element}
  rightClick: Klickt mit der rechten Maustaste auf {element}
  hover: Zeigt mit der Maus auf {element}
  scrollTo: Scrollt zu {element}
  drag: Zieht {element} auf {target}
  fill: Gibt {value} in {element} ein
  clear: Leert {element}
  type:
    - Tippt {value} Taste für Taste in {element}
    - Tippt {value} Taste für Taste
  press:
    - Drückt {key} in {element}
    - Drückt {key}
  focus: Setzt den Fokus auf {element}
  blur: Nimmt den Fokus von {element}
  check: Hakt {element} an
  uncheck: Entfernt den Haken bei {element}
  set: Setzt {element} auf {value}
  fillForm: Füllt das Formular aus
  fillIn: Füllt {element} aus
  expectValue: Erwartet, dass {element} den Wert {value} hat
  expectValue.not: Erwartet, dass {element} nicht den Wert {value} hat
  expectRequired: Erwartet, dass {element} ein Pflichtfeld ist
  expectRequired.not: Erwartet, dass {element} kein Pflichtfeld ist
  expectInvalid: Erwartet, dass {element} ungültig ist
  expectInvalid.not: Erwartet, dass {element} nicht ungültig ist
  expectError: Erwartet, dass {element} den Fehler {value} zeigt
  expectError.not: Erwartet, dass {element} den Fehler {value} nicht zeigt
  slide: Schiebt {element} auf {value}
  select: Wählt {value} in {element} aus
  selectMany: Wählt diese Optionen in {element} aus
  expectSelected: Erwartet, dass in {element} {value} ausgewählt ist
  expectSelected.not: Erwartet, dass in {element} {value} nicht ausgewählt ist
  expectOption: Erwartet, dass {element} die Option {value} anbietet
  expectOption.not: Erwartet, dass {element} die Option {value} nicht anbietet
  expectOptions: Erwartet, dass {element} genau diese Optionen anbietet
  expectOptions.not: Erwartet, dass {element} nicht genau diese Optionen anbietet
  expand: Klappt {element} auf
  collapse: Klappt {element} zu
  expectExpanded: Erwartet, dass {element} aufgeklappt ist
  expectExpanded.not: Erwartet, dass {element} nicht aufgeklappt ist
  expectVisible: Erwartet, dass {element} sichtbar ist
  expectVisible.not: Erwartet, dass {element} nicht sichtbar ist
  expectHidden: Erwartet, dass {element} verborgen ist
  expectHidden.not: Erwartet, dass {element} nicht verborgen ist
  expectAttached: Erwartet, dass {element} vorhanden ist
  expectAttached.not: Erwartet, dass {element} nicht vorhanden ist
  expectEnabled: Erwartet, dass {element} aktiviert ist
  expectEnabled.not: Erwartet, dass {element} nicht aktiviert ist
  expectDisabled: Erwartet, dass {element} deaktiviert ist
  expectDisabled.not: Erwartet, dass {element} nicht deaktiviert ist
  expectEditable: Erwartet, dass {element} bearbeitbar ist
  expectEditable.not: Erwartet, dass {element} nicht bearbeitbar ist
  expectChecked: Erwartet, dass {element} angehakt ist
  expectChecked.not: Erwartet, dass {element} nicht angehakt ist
  expectFocused: Erwartet, dass {element} den Fokus hat
  expectFocused.not: Erwartet, dass {element} nicht den Fokus hat
  expectInViewport: Erwartet, dass {element} im sichtbaren Bereich liegt
  expectInViewport.not: Erwartet, dass {element} nicht im sichtbaren Bereich liegt
  expectEmpty: Erwartet, dass {element} leer ist
  expectEmpty.not: Erwartet, dass {element} nicht leer ist
  expectText: Erwartet, dass {element} den Text {value} hat
  expectText.not: Erwartet, dass {element} nicht den Text {value} hat
  expectContains: Erwartet, dass {element} den Text {value} enthält
  expectContains.not: Erwartet, dass {element} den Text {value} nicht enthält
  expectMatches: Erwartet, dass {element} zum Muster {pattern} passt
  expectMatches.not: Erwartet, dass {element} nicht zum Muster {pattern} passt
  expectSee: Erwartet, dass {value} zu sehen ist
  expectSee.not: Erwartet, dass {value} nicht zu sehen ist
  expectNumber: Erwartet, dass {element} {comparison} {value} ist
  expectNumber.not: Erwartet, dass {element} nicht {comparison} {value} ist
  compareNumbers: Erwartet, dass die Zahl {number} {comparison} {value} ist
  compareNumbers.not: Erwartet, dass die Zahl {number} nicht {comparison} {value} ist
  expectAttribute:
    - Erwartet, dass {element} das Attribut {name} mit dem Wert {value} hat
    - Erwartet, dass {element} das Attribut {name} hat
  expectAttribute.not:
    - Erwartet, dass {element} nicht das Attribut {name} mit dem Wert {value} hat
    - Erwartet, dass {element} nicht das Attribut {name} hat
  expectClass: Erwartet, dass {element} die Klasse {value} hat
  expectClass.not: Erwartet, dass {element} nicht die Klasse {value} hat
  expectStyle: Erwartet, dass {element} den Stil {name} mit dem Wert {value} hat
  expectStyle.not: Erwartet, dass {element} nicht den Stil {name} mit dem Wert {value} hat
  expectAccessibleName: Erwartet, dass {element} den zugänglichen Namen {value} hat
  expectAccessibleName.not: Erwartet, dass {element} nicht den zugänglichen Namen {value} hat
  expectAccessibleDescription: Erwartet, dass {element} die zugängliche Beschreibung {value} hat
  expectAccessibleDescription.not: Erwartet, dass {element} nicht die zugängliche Beschreibung {value} hat
  expectRole: Erwartet, dass {element} die Rolle {value} hat
  expectRole.not: Erwartet, dass {element} nicht die Rolle {value} hat
  expectRows: Erwartet, dass {element} {count} {count, plural, one {Zeile} other {Zeilen}} hat
  expectRows.not: Erwartet, dass {element} nicht {count} {count, plural, one {Zeile} other {Zeilen}} hat
  expectCount: Erwartet, dass {element} {count}-mal zu sehen ist
  expectCount.not: Erwartet, dass {element} nicht {count}-mal zu sehen ist
  expectTable: Erwartet, dass {element} genau diese Zeilen hat
  expectTable.not: Erwartet, dass {element} nicht genau diese Zeilen hat
  expectSorted:
    - Erwartet, dass {element} {order} nach {column} sortiert ist
    - Erwartet, dass {element} nach {column} sortiert ist
  expectSorted.not:
    - Erwartet, dass {element} nicht {order} nach {column} sortiert ist
    - Erwartet, dass {element} nicht nach {column} sortiert ist
  findRow: Sucht {element} durch Klicken auf {next}
  upload: Lädt {file} in {element} hoch
  expectDownload: Erwartet, dass die Datei {name} heruntergeladen wird
  expectDownload.not: Erwartet, dass die Datei {name} nicht heruntergeladen wird
  expectDownloadContains: Erwartet, dass die heruntergeladene Datei {name} {value} enthält
  expectDownloadContains.not: Erwartet, dass die heruntergeladene Datei {name} {value} nicht enthält
  expectDownloadRows: Erwartet, dass die heruntergeladene Datei {name} diese Zeilen enthält
  expectDownloadRows.not: Erwartet, dass die heruntergeladene Datei {name} diese Zeilen nicht enthält
  acceptDialog: Bestätigt den Dialog
  dismissDialog: Bricht den Dialog ab
  answerDialog: Beantwortet den Dialog mit {value}
  expectDialog: Erwartet, dass der Dialog {value} anzeigt
  expectDialog.not: Erwartet, dass der Dialog nicht {value} anzeigt
  switchToNewTab: Wechselt zum neuen Tab
  switchToPreviousTab: Wechselt zum vorigen Tab
  closeTab: Schließt den Tab
  expectTabs: Erwartet, dass der Browser {count} {count, plural, one {Tab} other {Tabs}} hat
  expectTabs.not: Erwartet, dass der Browser nicht {count} {count, plural, one {Tab} other {Tabs}} hat
  setViewport: Stellt das Fenster auf {width} mal {height} Pixel
  useDevice: Verwendet das Gerät {name}
  useLocale: Verwendet das Gebietsschema {name}
  useTimeZone: Verwendet die Zeitzone {name}
  setColorScheme: Stellt das Farbschema auf {scheme}
  setLocation: Setzt den Standort auf {latitude}, {longitude}
  grantPermission: Erteilt die Berechtigung für {permission}
  revokePermissions: Entzieht alle Berechtigungen
  fixClock: Hält die Uhr bei {time} an
  skipTime: Springt {count} {unit} vor
  setCookie: Setzt das Cookie {name} auf {value}
  clearCookies: Löscht die Cookies
  expectCookie:
    - Erwartet, dass das Cookie {name} {value} ist
    - Erwartet, dass das Cookie {name} existiert
  expectCookie.not:
    - Erwartet, dass das Cookie {name} nicht {value} ist
    - Erwartet, dass das Cookie {name} nicht existiert
  setStorage: Setzt den lokalen Speichereintrag {name} auf {value}
  expectStorage:
    - Erwartet, dass der lokale Speichereintrag {name} {value} ist
    - Erwartet, dass der lokale Speichereintrag {name} existiert
  expectStorage.not:
    - Erwartet, dass der lokale Speichereintrag {name} nicht {value} ist
    - Erwartet, dass der lokale Speichereintrag {name} nicht existiert
  expectNoConsoleErrors: Erwartet, dass die Konsole frei von Fehlern ist
  expectNoConsoleErrors.not: Erwartet, dass die Konsole nicht frei von Fehlern ist
  remember: Merkt sich {value} als {name}
  rememberText: Merkt sich den Text von {element} als {name}
  rememberValue: Merkt sich den Wert von {element} als {name}
  rememberNumber: Merkt sich die Zahl in {element} als {name}
  rememberUrl: Merkt sich die Adresse als {name}
  expectEqual: Erwartet, dass der Wert {actual} gleich {value} ist
  expectEqual.not: Erwartet, dass der Wert {actual} nicht gleich {value} ist
  signInAs: Meldet sich als {role} an
  clickHolding: 'Klickt mit gedrückter Taste {key} auf {element}'
  tap: 'Tippt auf {element}'
  dragBy: 'Zieht {element} um {x}, {y}'
  whenever: 'Immer wenn {element} erscheint'
  reloadUntil: 'Lädt die Seite neu, bis dies gilt'
  scrollUntil: 'Scrollt {element}, bis dies gilt'
  fillText: 'Gibt diesen Text in {element} ein'
  uploadMany: 'Lädt diese Dateien in {element} hoch'
  setSessionStorage: 'Setzt den Sitzungsspeicher-Eintrag {name} auf {value}'
  sendGraphQL: 'Sendet diese GraphQL-Abfrage an {url}'
  stayAtRedirects: 'Folgt keinen Weiterleitungen'
  followEmailLink: 'Folgt dem Link {text} in der E-Mail'
  rememberEmailCode: 'Merkt sich den Code aus der E-Mail als {name}'
  expectDisappear: 'Erwartet, dass {element} verschwindet'
  expectDisappear.not: 'Erwartet, dass {element} nicht verschwindet'
  expectExists: 'Erwartet, dass {element} existiert'
  expectExists.not: 'Erwartet, dass {element} nicht existiert'
  expectSeeIn: 'Erwartet, dass {value} in {element} zu sehen ist'
  expectSeeIn.not: 'Erwartet, dass {value} in {element} nicht zu sehen ist'
  expectTitleContains: 'Erwartet, dass der Seitentitel {value} enthält'
  expectTitleContains.not: 'Erwartet, dass der Seitentitel {value} nicht enthält'
  expectDialogContains: 'Erwartet, dass der Dialog {value} enthält'
  expectDialogContains.not: 'Erwartet, dass der Dialog {value} nicht enthält'
  expectRowsAtLeast: 'Erwartet, dass {element} mindestens {count} {count, plural, one {Zeile} other {Zeilen}} hat'
  expectRowsAtLeast.not: 'Erwartet, dass {element} nicht mindestens {count} {count, plural, one {Zeile} other {Zeilen}} hat'
  expectRowsAtMost: 'Erwartet, dass {element} höchstens {count} {count, plural, one {Zeile} other {Zeilen}} hat'
  expectRowsAtMost.not: 'Erwartet, dass {element} nicht höchstens {count} {count, plural, one {Zeile} other {Zeilen}} hat'
  expectSomeRows: 'Erwartet, dass {element} diese Zeilen enthält'
  expectSomeRows.not: 'Erwartet, dass {element} diese Zeilen nicht enthält'
  expectEveryRow: 'Erwartet, dass jede Zeile von {element} den Text {value} enthält'
  expectEveryRow.not: 'Erwartet, dass keine Zeile von {element} den Text {value} enthält'
  expectColumn: Erwartet, dass {element} die Spalte {name} hat
  expectColumn.not: Erwartet, dass {element} die Spalte {name} nicht hat
  expectEveryCell: Erwartet, dass jede Zelle {column} von {element} den Text {value} hat
  expectEveryCell.not: Erwartet, dass keine Zelle {column} von {element} den Text {value} hat
  expectClipboard: 'Erwartet, dass die Zwischenablage {value} enthält'
  expectClipboard.not: 'Erwartet, dass die Zwischenablage {value} nicht enthält'
  expectEmailContains: 'Erwartet, dass die E-Mail {value} enthält'
  expectEmailContains.not: 'Erwartet, dass die E-Mail {value} nicht enthält'
  expectEmailSubject: Erwartet, dass der Betreff der E-Mail {value} enthält
  expectEmailSubject.not: Erwartet, dass der Betreff der E-Mail {value} nicht enthält
  expectEmail:
    - 'Erwartet, dass eine E-Mail an {address} mit dem Betreff {subject} ankommt'
    - 'Erwartet, dass eine E-Mail an {address} ankommt'
  expectEmail.not:
    - 'Erwartet, dass keine E-Mail an {address} mit dem Betreff {subject} ankommt'
    - 'Erwartet, dass keine E-Mail an {address} ankommt'
  expectSessionStorage:
    - 'Erwartet, dass der Sitzungsspeicher-Eintrag {name} {value} ist'
    - 'Erwartet, dass der Sitzungsspeicher-Eintrag {name} existiert'
  expectSessionStorage.not:
    - 'Erwartet, dass der Sitzungsspeicher-Eintrag {name} nicht {value} ist'
    - 'Erwartet, dass der Sitzungsspeicher-Eintrag {name} nicht existiert'
  afterwards: Zum Schluss
  screenshot:
    - Macht ein Bildschirmfoto namens {name}
    - Macht ein Bildschirmfoto
  sendRequest:
    - Sendet eine {method}-Anfrage mit {body} an {url}
    - Sendet eine {method}-Anfrage an {url}
  setRequestHeader: Setzt den Anfrage-Header {name} auf {value}
  expectStatus: Erwartet, dass der Status der Antwort {status} ist
  expectStatus.not: Erwartet, dass der Status der Antwort nicht {status} ist
  expectHeader: Erwartet, dass der Antwort-Header {name} {value} ist
  expectHeader.not: Erwartet, dass der Antwort-Header {name} nicht {value} ist
  expectHeaderContains: Erwartet, dass der Antwort-Header {name} {value} enthält
  expectHeaderContains.not: Erwartet, dass der Antwort-Header {name} {value} nicht enthält
  expectField:
    - Erwartet, dass das Antwortfeld {path} {value} ist
    - Erwartet, dass das Antwortfeld {path} existiert
  expectField.not:
    - Erwartet, dass das Antwortfeld {path} nicht {value} ist
    - Erwartet, dass das Antwortfeld {path} nicht existiert
  expectItems: Erwartet, dass das Antwortfeld {path} {count} {count, plural, one {Eintrag} other {Einträge}} hat
  expectItems.not: Erwartet, dass das Antwortfeld {path} nicht {count} {count, plural, one {Eintrag} other {Einträge}} hat
  expectBody:
    - Erwartet, dass die Antwort {value} enthält
    - Erwartet, dass die Antwort Folgendes enthält
  expectBody.not:
    - Erwartet, dass die Antwort {value} nicht enthält
    - Erwartet, dass die Antwort Folgendes nicht enthält
  expectSchema: Erwartet, dass die Antwort zum Schema {file} passt
  expectSchema.not: Erwartet, dass die Antwort nicht zum Schema {file} passt
  pollField: Wiederholt die Anfrage und erwartet, dass das Antwortfeld {path} {value} ist
  pollField.not: Wiederholt die Anfrage und erwartet, dass das Antwortfeld {path} nicht {value} ist
  pollStatus: Wiederholt die Anfrage und erwartet, dass der Status der Antwort {status} ist
  pollStatus.not: Wiederholt die Anfrage und erwartet, dass der Status der Antwort nicht {status} ist
  rememberField: Merkt sich das Antwortfeld {path} als {name}
  mock:
    - Beantwortet Anfragen ({method}) an {url} mit dem Status {status} und der Datei {file}
    - Beantwortet Anfragen ({method}) an {url} mit der Datei {file}
    - Beantwortet Anfragen ({method}) an {url} mit dem Status {status}
    - Beantwortet Anfragen ({method}) an {url} mit einer Attrappe
  delayRequests: Verzögert Anfragen ({method}) an {url} um {count} ms
  failRequests: Lässt Anfragen ({method}) an {url} scheitern
  changeResponses: Ändert diese Felder in den Antworten auf Anfragen ({method}) an {url}
  mockGraphQL: Beantwortet die GraphQL-Operation {name} mit einer Attrappe
  replayHar:
    - Beantwortet Anfragen an {url} aus der Aufzeichnung {file}
    - Beantwortet Anfragen aus der Aufzeichnung {file}
  expectRequest: Erwartet, dass eine Anfrage ({method}) an {url} gesendet wurde
  expectRequest.not: Erwartet, dass keine Anfrage ({method}) an {url} gesendet wurde
  mockWebSocket: Ersetzt den WebSocket {url} durch eine Attrappe
  sendWebSocketMessage: Lässt den WebSocket {message} senden
  expectWebSocketMessage: Erwartet, dass der WebSocket {message} empfangen hat
  expectWebSocketMessage.not: Erwartet, dass der WebSocket {message} nicht empfangen hat
  expectLook:
    - Erwartet, dass die Seite bis auf {ignored} wie {name} aussieht
    - Erwartet, dass die Seite mit {percent} Prozent Toleranz wie {name} aussieht
    - Erwartet, dass die Seite wie {name} aussieht
  expectLook.not:
    - Erwartet, dass die Seite bis auf {ignored} nicht wie {name} aussieht
    - Erwartet, dass die Seite mit {percent} Prozent Toleranz nicht wie {name} aussieht
    - Erwartet, dass die Seite nicht wie {name} aussieht
  expectElementLook:
    - Erwartet, dass {element} bis auf {ignored} wie {name} aussieht
    - Erwartet, dass {element} mit {percent} Prozent Toleranz wie {name} aussieht
    - Erwartet, dass {element} wie {name} aussieht
  expectElementLook.not:
    - Erwartet, dass {element} bis auf {ignored} nicht wie {name} aussieht
    - Erwartet, dass {element} mit {percent} Prozent Toleranz nicht wie {name} aussieht
    - Erwartet, dass {element} nicht wie {name} aussieht
  expectStructure:
    - Erwartet, dass {element} die Struktur {name} hat
    - Erwartet, dass {element} diese Struktur hat
    - Erwartet, dass die Seite die Struktur {name} hat
    - Erwartet, dass die Seite diese Struktur hat
  expectStructure.not:
    - Erwartet, dass {element} nicht die Struktur {name} hat
    - Erwartet, dass {element} nicht diese Struktur hat
    - Erwartet, dass die Seite nicht die Struktur {name} hat
    - Erwartet, dass die Seite nicht diese Struktur hat
  expectAccessible:
    - Erwartet, dass die Seite bis auf {rules} barrierefrei nach Stufe {level} ist
    - Erwartet, dass die Seite barrierefrei nach Stufe {level} ist
    - Erwartet, dass die Seite bis auf {rules} barrierefrei ist
    - Erwartet, dass die Seite barrierefrei ist
  expectAccessible.not:
    - Erwartet, dass die Seite bis auf {rules} nicht barrierefrei nach Stufe {level} ist
    - Erwartet, dass die Seite nicht barrierefrei nach Stufe {level} ist
    - Erwartet, dass die Seite bis auf {rules} nicht barrierefrei ist
    - Erwartet, dass die Seite nicht barrierefrei ist
  expectElementAccessible:
    - Erwartet, dass {element} bis auf {rules} barrierefrei nach Stufe {level} ist
    - Erwartet, dass {element} barrierefrei nach Stufe {level} ist
    - Erwartet, dass {element} bis auf {rules} barrierefrei ist
    - Erwartet, dass {element} barrierefrei ist
  expectElementAccessible.not:
    - Erwartet, dass {element} bis auf {rules} nicht barrierefrei nach Stufe {level} ist
    - Erwartet, dass {element} nicht barrierefrei nach Stufe {level} ist
    - Erwartet, dass {element} bis auf {rules} nicht barrierefrei ist
    - Erwartet, dass {element} nicht barrierefrei ist
  expectNextFocus: Erwartet, dass die Tabulatortaste den Fokus von {element} zu {next} bewegt
  expectNextFocus.not: Erwartet, dass die Tabulatortaste den Fokus nicht von {element} zu {next} bewegt
  tabThrough: Geht mit der Tabulatortaste der Reihe nach durch diese Elemente
  expectMetric: Erwartet, dass der Messwert {metric} unter {limit} liegt
  expectMetric.not: Erwartet, dass der Messwert {metric} nicht unter {limit} liegt
  expectBudgets: Erwartet, dass die Seite diese Budgets einhält
  expectBudgets.not: Erwartet, dass die Seite diese Budgets nicht einhält
  expectPageBudgets: Erwartet, dass die Seite {page} ihre Budgets einhält
  expectPageBudgets.not: Erwartet, dass die Seite {page} ihre Budgets nicht einhält
  expectDuration: Erwartet, dass der letzte Schritt unter {limit} ms dauert
  expectDuration.not: Erwartet, dass der letzte Schritt nicht unter {limit} ms dauert
  throttleNetwork: Stellt das Netzwerk auf {speed}
  throttleCpu: Macht die CPU {count}-mal langsamer
  goOffline: Geht offline
  goOnline: Geht online
  expectWorker: Erwartet, dass der Service Worker {state} ist
  expectWorker.not: Erwartet, dass der Service Worker nicht {state} ist
  updateWorker: Sucht nach einem Update des Service Workers
  expectUpdateWaiting: Erwartet, dass ein Update des Service Workers wartet
  expectUpdateWaiting.not: Erwartet, dass kein Update des Service Workers wartet
  expectUpdateActive: Erwartet, dass das Update des Service Workers übernommen hat
  expectUpdateActive.not: Erwartet, dass das Update des Service Workers nicht übernommen hat
  expectCached: Erwartet, dass der Cache {name} {url} enthält
  expectCached.not: Erwartet, dass der Cache {name} {url} nicht enthält
  clearCache:
    - Leert den Cache {name}
    - Leert alle Caches
  expectManifest: Erwartet, dass das Manifestfeld {path} {value} ist
  expectManifest.not: Erwartet, dass das Manifestfeld {path} nicht {value} ist
  expectIcon: Erwartet, dass das Manifest ein Symbol der Größe {size} hat
  expectIcon.not: Erwartet, dass das Manifest kein Symbol der Größe {size} hat
  offerInstall: Lässt den Browser die Installation der App anbieten
  expectInstallPrompt: Erwartet, dass die Aufforderung zur Installation gezeigt wurde
  expectInstallPrompt.not: Erwartet, dass die Aufforderung zur Installation nicht gezeigt wurde
  push: Stellt die Push-Nachricht {message} zu
  expectNotification: Erwartet, dass die Benachrichtigung {value} gezeigt wird
  expectNotification.not: Erwartet, dass die Benachrichtigung {value} nicht gezeigt wird
  expectSync: Erwartet, dass die Hintergrundsynchronisierung {tag} aussteht
  expectSync.not: Erwartet, dass die Hintergrundsynchronisierung {tag} nicht aussteht

words:
  quote: „{text}“
  stop: '{sentence}.'
  heading: '{sentence}:'
  where: '{sentence} (auf der Seite {page})'
  within: '{sentence}, innerhalb von {time}'
  soft: '{sentence}, und macht andernfalls weiter'
  notAutomated: '{sentence} (nicht automatisiert)'
  mocksOff: '{sentence} (abgeschaltet)'
  seconds: '{count, plural, one {# Sekunde} other {# Sekunden}}'
  milliseconds: '{count, plural, one {# Millisekunde} other {# Millisekunden}}'
  for: '{element} für {value}'
  near: "{element} bei {value}"
  nth: "{element} (Nr. {count})"
  last: "{element} (an letzter Stelle)"
  in: '{element} in {container}'
  row: Zeile {value} von {container}
  rowContaining: Zeile mit {value} von {container}
  rowNumber: Zeile {value} von {container}
  firstRow: die erste Zeile von {container}
  lastRow: die letzte Zeile von {container}
  cell: Zelle {value} in {container}
  header: Spaltenkopf {value} von {container}
  node: "{value} in {container}"
  tickBox: Kästchen in {container}
  hidden: einen verborgenen Wert
  secret: das Geheimnis {name}
  totp: ein Einmalpasswort aus {name}
  feature: Funktionalität
  rule: Regel
  scenario: Szenario
  outline: Szenariogrundriss
  examples: Beispiele
  onPage: Auf der Seite {page}
  scenarios: '{count, plural, one {# Szenario} other {# Szenarien}}'
  features: '{count, plural, one {# Funktionalität} other {# Funktionalitäten}}'
  narrative: Ablaufbeschreibung
  scenariosView: Szenarien
  pagesView: Seiten
  contents: Funktionalitäten
  search: Suche
  tag: Tag
  page: Seite
  result: Ergebnis
  all: Alle
  showing: '{shown} von {total}'
  noMatch: Kein Szenario passt. Versuchen Sie es mit weniger Wörtern oder Filtern.
  showMore: Mehr zeigen
  showEarlier: Frühere Szenarien zeigen
  foldAll: Schlüsselwörter zuklappen
  darkTheme: Dunkles Design
  linkTo: Link zu {name}
  passed: Bestanden
  failed: Fehlgeschlagen
  flaky: Unbeständig
  skipped: Übersprungen
  notReached: Nicht erreicht
  interrupted: Abgebrochen
  attempt: Versuch {number}
  trace: Trace
  screenshot: Bildschirmfoto
  expected: Erwartet
  actual: Tatsächlich
  difference: Unterschied
  journeys: Wege
  journeysHint: Ein Pfeil ist ein Wechsel von einer Seite zur nächsten. Je mehr Szenarien ihn machen, desto dicker ist er.
  usedElements: '{used} von {total} Elementen verwendet'
  used: Verwendet
  neverUsed: Nie berührt
  audit: Grün, beweist aber vielleicht nichts
  openAll: "Schlüsselwörter öffnen"
  ran: "{ran} von {total} Szenarien liefen"
  suite: "Suite {name}"
  environment: "Umgebung {name}"
  commit: "Commit {id}"
  uncommitted: "mit Änderungen, die nicht committet sind"
  whatFailed: "Was fehlschlug"
  andMore: "und {count} weitere"
  newlyFailing: "Neu fehlgeschlagen"
  fixed: "Behoben"
  unsteady: "Zuletzt unbeständig"
  history: "Die letzten Ergebnisse: {results}"
  eachRow: "Jede Zeile"
  blankPage: "Die Seite war leer."

  fromCauses: "{outcomes}, aus {count, plural, one {# Ursache} other {# Ursachen}}"
  appsFault: "Das sieht nach einem Fehler der Anwendung aus."
  suitesFault: "Das sieht nach einem Fehler der Tests aus: Ein Name passt nicht mehr."
  unclearFault: "Nichts zeigt, ob die Anwendung oder die Tests schuld sind."
  countFailed: "{count} fehlgeschlagen"
  countFlaky: "{count} unbeständig"
  countNotRun: "{count} nicht gelaufen"
  repeat: "Wiederholung {number}"
  quarantined: "In Quarantäne"
  setUp: "Vorbereitung, einmal vor allen Szenarien"
  after: "Nach: {sentence}"
  runFailed: "Der Lauf ist fehlgeschlagen"
  requirementsView: "Anforderungen"
  knownBug: "Bekannter Fehler"
  draft: "Nicht automatisiert"
  manual: "Manuell"
  switchedOff: "Abgeschaltet"
  automated: "Automatisiert"
  notRun: "Nicht gelaufen"
  failsAsExpected: "Dieses Szenario zeigt einen bekannten Fehler. Es schlägt fehl, wie sein Tag @fail erwartet."
  noRun: "Kein Lauf: Diese Seite zeigt, was die Szenarien prüfen, nicht ob sie bestehen."
  onEachPage: "Auf jeder Seite der Beispiele"
  rules: "Regeln"
  tickets: "Tickets"
  featuresAndRules: "Funktionalitäten und ihre Regeln"
  requirementsNotCovered: "Nicht abgedeckte Anforderungen {count}"
  noScenario: "Es gibt dazu kein Szenario."
  noScenarioFor: "Kein Szenario: {name}"
  leftOut: "Weitere Szenarien, die nicht ausgewählt waren: {count}"
  met: "Erfüllt"
  broken: "Verletzt"
  unreliable: "Unzuverlässig"
  covered: "Abgedeckt"
  partlyCovered: "Teils abgedeckt"
  notCovered: "Nicht abgedeckt"
  partlyRun: "Teils gelaufen"
  metMeans: "Jedes Szenario hat bestanden."
  brokenMeans: "Ein Szenario ist fehlgeschlagen."
  knownBugMeans: "Ein Szenario schlägt bekanntermaßen fehl."
  unreliableMeans: "Ein Szenario ist unbeständig oder in Quarantäne."
  coveredMeans: "Jedes Szenario ist automatisiert."
  partlyCoveredMeans: "Für einen Teil läuft kein Szenario."
  notCoveredMeans: "Dafür läuft kein Szenario."
  notRunMeans: "Die Szenarien sind diesmal nicht gelaufen."
  partlyRunMeans: "Was lief, hat bestanden, aber nicht alles lief."
  or: "{others} oder {last}"
  andMoreExamples: "{title} (und {count, plural, one {# weiteres Beispiel} other {# weitere Beispiele}})"
choices:
  equal to: gleich
  greater than: größer als
  less than: kleiner als
  at least: mindestens
  at most: höchstens
  ascending: aufsteigend
  descending: absteigend
  light: hell
  dark: dunkel
  geolocation: den Standort
  notifications: Benachrichtigungen
  camera: die Kamera
  microphone: das Mikrofon
  clipboard-read: das Lesen der Zwischenablage
  clipboard-write: das Schreiben in die Zwischenablage
  background-sync: die Hintergrundsynchronisierung
  midi: MIDI
  storage-access: den Speicherzugriff
  second: Sekunde
  seconds: Sekunden
  minute: Minute
  minutes: Minuten
  hour: Stunde
  hours: Stunden
  day: Tag
  days: Tage
  all: alle
  load time: Ladezeit
  DOM ready time: Zeit bis zum fertigen DOM
  bytes: Bytes
  request count: Anfragen
  slow 4G: langsames 4G
  fast 4G: schnelles 4G
  unthrottled: ungedrosselt
  registered: registriert
  active: aktiv
  in control: zuständig
  document bytes: Dokument-Bytes
  document request count: Dokument-Anfragen
  script bytes: Skript-Bytes
  script request count: Skript-Anfragen
  stylesheet bytes: Stylesheet-Bytes
  stylesheet request count: Stylesheet-Anfragen
  image bytes: Bild-Bytes
  image request count: Bild-Anfragen
  font bytes: Schrift-Bytes
  font request count: Schrift-Anfragen
  media bytes: Medien-Bytes
  media request count: Medien-Anfragen
  fetch bytes: Fetch-Bytes
  fetch request count: Fetch-Anfragen

inflections:
  in die erste Zeile: in der ersten Zeile
  von die erste Zeile: von der ersten Zeile
  zu die erste Zeile: zu der ersten Zeile
  bei die erste Zeile: bei der ersten Zeile
  in die letzte Zeile: in der letzten Zeile
  von die letzte Zeile: von der letzten Zeile
  zu die letzte Zeile: zu der letzten Zeile
  bei die letzte Zeile: bei der letzten Zeile

reasons:
  "No dialog opened. Put this step right after the one that opens the dialog.": "Es hat sich kein Dialog geöffnet. Dieser Schritt gehört direkt hinter den, der den Dialog öffnet."
  "There was no dialog.": "Es gab keinen Dialog."
  "The dialog {0} has no field to answer in. Accept or dismiss it.": "Der Dialog {0} hat kein Eingabefeld. Er lässt sich nur bestätigen oder abbrechen."
  "containing {0}": "enthält {0}"
  "A box is set to \"yes\" or \"no\", not to \"{0}\".": "Ein Kästchen wird auf \"yes\" oder \"no\" gesetzt, nicht auf \"{0}\"."
  "The browser is at {0}, without the page's ready element.": "Der Browser ist auf {0}, aber das Element, das die Seite als bereit zeigt, fehlt."
  "{0}, without the page's ready element": "{0}, ohne das Element, das die Seite als bereit zeigt"
  "{0} selected": "{0} ausgewählt"
  "with {0}": "mit {0}"
  "no options": "keine Optionen"
  "A count is a whole number from 0.": "Eine Anzahl ist eine ganze Zahl ab 0."
  "at least {0}": "mindestens {0}"
  "at most {0}": "höchstens {0}"
  "A list has no columns. Write one cell per row.": "Eine Liste hat keine Spalten. Pro Zeile ist eine Zelle anzugeben."
  "these {0}": "diese {0}"
  "a hidden value": "ein verborgener Wert"
  "text that does not show": "Text, der nicht zu sehen ist"
  "visible": "sichtbar"
  "hidden": "verborgen"
  "gone": "verschwunden"
  "attached": "vorhanden"
  "not on the page": "nicht auf der Seite"
  "on the page": "auf der Seite"
  "enabled": "bedienbar"
  "disabled": "gesperrt"
  "This is not a field, so it is neither editable nor read-only.": "Das ist kein Feld, also weder bearbeitbar noch schreibgeschützt."
  "editable": "bearbeitbar"
  "read-only": "schreibgeschützt"
  "checked": "angehakt"
  "focused": "im Fokus"
  "not focused": "nicht im Fokus"
  "in the viewport": "im sichtbaren Bereich"
  "outside the viewport": "außerhalb des sichtbaren Bereichs"
  "empty": "leer"
  "There is no other tab to go back to.": "Es gibt keinen anderen Tab, zu dem es zurückgehen könnte."
  "No new tab opened.": "Es hat sich kein neuer Tab geöffnet."
  "matching /{0}/": "passt zu /{0}/"
  "{0} on the page": "{0} auf der Seite"
  "{0} frames have such an element. Add the right one to the page file with \"kind: frame\", and put the element inside it.": "{0} Frames haben ein solches Element. Der richtige gehört mit \"kind: frame\" in die Seitendatei, und das Element hinein."
  "what the page shows": "was die Seite zeigt"
  "No page is open: this tab is blank, or its page could not be loaded.": "Es ist keine Seite offen: Der Tab ist leer, oder seine Seite ließ sich nicht laden."
  "The page does not answer. It is busy, or still on its way to another address.": "Die Seite antwortet nicht. Sie ist beschäftigt oder noch auf dem Weg zu einer anderen Adresse."
  "The page is on its way to another address.": "Die Seite ist auf dem Weg zu einer anderen Adresse."
  "The tab in use has been closed. Put \"I switch to the previous tab\" before this step.": "Der benutzte Tab wurde geschlossen. Vor diesen Schritt gehört \"I switch to the previous tab\"."
  ", so nothing can be said of what is in it": ", daher lässt sich über den Inhalt nichts sagen"
  "{0} is on the page, but is not visible{1}.": "{0} ist auf der Seite, aber nicht sichtbar{1}."
  "{0} was not found{1}.{2}": "{0} wurde nicht gefunden{1}.{2}"
  " The closest thing on the page is the {0} \"{1}\".": " Am ähnlichsten auf der Seite ist „{1}“ ({0})."
  "{0} The browser is at {1}": "{0} Der Browser ist auf {1}"
  " The closest row is \"{0}\".": " Die ähnlichste Zeile ist „{0}“."
  " There are no rows.": " Es gibt keine Zeilen."
  " The rows are: {0}{1}.": " Die Zeilen sind: {0}{1}."
  "{0} was not found, but the page shows \"{1}\", which differs only in case or punctuation. If that is meant, write it so.": "{0} wurde nicht gefunden, aber die Seite zeigt „{1}“, was sich nur in Schreibung oder Satzzeichen unterscheidet. Falls das gemeint ist, muss es so geschrieben werden."
  "\"{0}\" has no column \"{1}\".{2}": "„{0}“ hat keine Spalte „{1}“.{2}"
  "\"{0}\" stands in the \"{1}\" column of \"{2}\", and its rows are named by another. Add \"key: {3}\" to it in the page file.": "„{0}“ steht in der Spalte „{1}“ von „{2}“, deren Zeilen aber nach einer anderen benannt werden. In die Seitendatei gehört \"key: {3}\"."
  "A row of \"{0}\" shows \"{1}\" beside other text. Make the element that holds just its name the \"key:\".": "Eine Zeile von „{0}“ zeigt „{1}“ neben anderem Text. Das Element, das nur den Namen enthält, muss der \"key:\" sein."
  "Cells of \"{0}\" span several rows, so a column cannot name its rows. Name the row by its number, or make an element its \"key:\".": "Zellen von „{0}“ reichen über mehrere Zeilen, daher kann keine Spalte die Zeilen benennen. Es hilft die Nummer der Zeile oder ein Element als \"key:\"."
  "No row of \"{0}\" has the element that its \"key:\" names. Correct that element's locator.": "Keine Zeile von „{0}“ hat das Element, das \"key:\" nennt. Dessen Locator muss korrigiert werden."
  "\"{0}\" shows text, but no list items or table rows. Say what its rows are with \"row:\" in the page file.": "„{0}“ zeigt Text, aber weder Listeneinträge noch Tabellenzeilen. \"row:\" in der Seitendatei sagt, was die Zeilen sind."
  "\"{0}\" says that it is still loading.": "„{0}“ lädt noch."
  "The rows of \"{0}\" are still moving.": "Die Zeilen von „{0}“ bewegen sich noch."
  "This was not so.": "Das war nicht so."
  "{0} was not found.": "{0} wurde nicht gefunden."
  "{0} matches {1} elements, and a step needs exactly one. Make its locator more specific.": "{0} passt auf {1} Elemente, ein Schritt braucht aber genau eines. Der Locator muss genauer werden."
  "{0} is not one row: {1} rows match. Name the row by its number, or give the list a \"key:\" that tells its rows apart.": "{0} ist nicht eindeutig: {1} Zeilen passen. Es hilft die Nummer der Zeile oder ein \"key:\", der die Zeilen unterscheidet."
  "{0} was not found, so nothing can be said of what is in it.": "{0} wurde nicht gefunden, daher lässt sich über den Inhalt nichts sagen."
  "The frame around {0} has gone.": "Der Frame um {0} ist verschwunden."
  "{0} is on the page, but is not visible.": "{0} ist auf der Seite, aber nicht sichtbar."
  "A dialog ({0}) said \"{1}\", and no step answers it. Add \"I accept the dialog\" or \"I dismiss the dialog\" after the step that opens it.": "Ein Dialog ({0}) sagte „{1}“, und kein Schritt beantwortet ihn. Hinter den Schritt, der ihn öffnet, gehört \"I accept the dialog\" oder \"I dismiss the dialog\"."
  "Roles need a browser that can open further contexts, and this one is persistent.": "Rollen brauchen einen Browser, der weitere Kontexte öffnen kann; dieser ist persistent."
  "{0}\nExpected: {1}": "{0}\nErwartet: {1}"
  "The value is not the expected one.": "Der Wert ist nicht der erwartete."
  "Expected: {0}\nActual:   {1}": "Erwartet:    {0}\nTatsächlich: {1}"
  "There was nothing to read.": "Es gab nichts zu lesen."
  "not {0}": "nicht {0}"
  "{0} does not say whether it is checked. Point its locator at the box itself, or give it a kind with \"isChecked\".": "{0} sagt nicht, ob es angehakt ist. Der Locator muss auf das Kästchen selbst zeigen, oder die Art braucht \"isChecked\"."
  "A radio button is unchecked by checking another.": "Ein Optionsfeld wird abgewählt, indem ein anderes gewählt wird."
  "{0} was clicked, and is still {1}.": "{0} wurde angeklickt und ist immer noch {1}."
  "{0} shows no radio buttons or tabs that can be read. Give it a kind with \"choose\" and \"chosen\".": "{0} zeigt keine lesbaren Optionsfelder oder Tabs. Es braucht eine Art mit \"choose\" und \"chosen\"."
  "{0} shows only {1}, and its options do not say which are chosen.": "{0} zeigt nur {1}, und die Optionen sagen nicht, welche gewählt sind."
  "{0} was opened, and shows no options.": "{0} wurde geöffnet und zeigt keine Optionen."
  "{0} is disabled, so its options cannot be seen.": "{0} ist gesperrt, daher sind die Optionen nicht zu sehen."
  "There is no option {0}.{1}": "Es gibt keine Option {0}.{1}"
  "This select takes only one option.": "Diese Auswahl nimmt nur eine Option."
  "{0} is disabled.": "{0} ist gesperrt."
  "The option {0} is disabled.": "Die Option {0} ist gesperrt."
  "{0} was chosen, and {1} shows {2}.": "{0} wurde gewählt, aber {1} zeigt {2}."
  "nothing as chosen": "nichts als gewählt"
  "another value": "einen anderen Wert"
  "is empty": "ist leer"
  "{0} did not take this value: it {1}. If that is what the scenario tests, check its value in a later step.": "{0} hat diesen Wert nicht angenommen ({1}). Falls das Szenario genau das prüft, muss ein späterer Schritt den Wert prüfen."
  "The field did not take this value. Whatever it displays, write it as {0}.": "Das Feld hat diesen Wert nicht angenommen. Unabhängig von der Anzeige wird er als {0} geschrieben."
  "{0} does not tell one value within its range. Point its locator at one thumb, or give it a kind with \"slide\" and \"value\".": "{0} nennt keinen einzelnen Wert in seinem Bereich. Der Locator muss auf einen Regler zeigen, oder die Art braucht \"slide\" und \"value\"."
  "{0} holds several fields, so it has no one value. Point its locator at one of them.": "{0} enthält mehrere Felder und hat daher keinen einzelnen Wert. Der Locator muss auf eines davon zeigen."
  "Something else covers the element.": "Etwas anderes verdeckt das Element."
  "The element is disabled.": "Das Element ist gesperrt."
  "The element is read-only.": "Das Element ist schreibgeschützt."
  "The element did not stop moving.": "Das Element kam nicht zur Ruhe."
  "The field takes a plain number, with a point before decimals and no thousands marks.": "Das Feld nimmt eine schlichte Zahl, mit Punkt vor den Dezimalen und ohne Tausenderzeichen."
  "Nothing answers at this address. Start the app, or check baseURL and webServer in the config.": "Unter dieser Adresse antwortet nichts. Die App muss laufen, und baseURL und webServer in der Konfiguration müssen stimmen."
  "The page cannot be loaded while offline.": "Die Seite lässt sich offline nicht laden."
  "1 row": "1 Zeile"
  "{0} rows": "{0} Zeilen"
  "1 time": "1-mal"
  "{0} times": "{0}-mal"
  "{0} has a class that says \"disabled\", but can still be clicked. Check it with: should have class \"disabled\"": "{0} hat eine Klasse, die \"disabled\" sagt, lässt sich aber noch anklicken. Zum Prüfen dient: should have class \"disabled\""
  "{0} shows no items that can be read, and nothing says that a click would open it. Point its locator at the button or at the list.": "{0} zeigt keine lesbaren Einträge, und nichts deutet darauf hin, dass ein Klick es öffnet. Der Locator muss auf die Schaltfläche oder die Liste zeigen."
  "{0} does not show what is chosen. Check what the choice does, or give it a kind with \"chosen\".": "{0} zeigt nicht, was gewählt ist. Prüfen lässt sich, was die Wahl bewirkt; oder es bekommt eine Art mit \"chosen\"."
  "{0} shows {1}, but not as one of the lines that were taken for its options. Give it a kind with \"options\".": "{0} zeigt {1}, aber nicht als eine der Zeilen, die als Optionen gelten. Es braucht eine Art mit \"options\"."
  "{0} is not open, and there is no button of its name.": "{0} ist nicht geöffnet, und es gibt keine Schaltfläche dieses Namens."
  "{0} is full of controls, and a click would land on one. Name the one that is meant.": "{0} ist voller Bedienelemente, und ein Klick träfe eines davon. Der Schritt muss das gemeinte nennen."
  "{0} is behind a dialog, so its options cannot be seen.": "{0} liegt hinter einem Dialog, daher sind die Optionen nicht zu sehen."
  "{0} shows no list under the pointer, and was not clicked, since nothing says that a click would open one. If it does, click it in a step of its own.": "{0} zeigt unter dem Zeiger keine Liste und wurde nicht angeklickt, weil nichts darauf hindeutet, dass ein Klick eine öffnet. Falls doch, gehört der Klick in einen eigenen Schritt."
  "{0} is behind a dialog, where nobody could use it. Close the dialog first.": "{0} liegt hinter einem Dialog, wo es niemand bedienen könnte. Zuerst muss der Dialog geschlossen werden."
  "The page shows \"{0}\", which differs only in letter case. If that is meant, write it so. If it is not, say where to look, or use \"should not contain text\".": "Die Seite zeigt \"{0}\", was sich nur in der Groß- und Kleinschreibung unterscheidet. Ist das gemeint, muss es so geschrieben werden. Sonst hilft es, den Ort zu nennen, oder \"should not contain text\"."
  "\nThese are there, the nearest first. If one of them is meant, paste its line into the page file:": "\nDiese sind da, das ähnlichste zuerst. Ist eines gemeint, gehört seine Zeile in die Seitendatei:"
  "\nEach of these lines finds one of them:": "\nJede dieser Zeilen findet eines davon:"
  "{0} was not found, but something of the kind \"{1}\" shows those words. If that is meant, change the kind in the page file. If it is not, give \"{2}\" a locator that tells them apart, such as a testId.": "{0} wurde nicht gefunden, aber etwas der Art \"{1}\" zeigt diese Wörter. Ist das gemeint, muss die Art in der Seitendatei geändert werden. Sonst braucht \"{2}\" einen Locator, der beide unterscheidet, etwa eine testId."
  "{0} was not found, but those words show at or beside something that could be it. If that is meant, write:\n  {1}\nIf it is not, give \"{2}\" a locator that tells them apart, such as a testId.": "{0} wurde nicht gefunden, aber diese Wörter stehen an oder neben etwas, das es sein könnte. Ist das gemeint, lautet der Eintrag:\n  {1}\nSonst braucht \"{2}\" einen Locator, der beide unterscheidet, etwa eine testId."
  "\"{0}\" is drawn on a canvas or in a closed shadow root, where no step can read it. Compare a screenshot.": "\"{0}\" steht auf einem Canvas oder in einem geschlossenen Shadow Root, wo kein Schritt es lesen kann. Dafür eignet sich ein Screenshot-Vergleich."
  "The click was made, but the server did not answer it in time. If it is only slow, raise \"actionTimeout\" under \"use\" in the config.": "Der Klick ist erfolgt, aber der Server hat nicht rechtzeitig geantwortet. Ist er nur langsam, hilft ein höheres \"actionTimeout\" unter \"use\" in der Konfiguration."
  "The row is not on this page, and no page could be turned. {0}": "Die Zeile steht nicht auf dieser Seite, und es ließ sich nicht weiterblättern. {0}"
  "a picture": "ein Bild"
  "{0} has no text, but shows a picture. To check its text alone, write: should have text \"\"": "{0} hat keinen Text, zeigt aber ein Bild. Nur den Text prüft: should have text \"\""
  "{0} answered with status {1}.": "{0} hat mit Status {1} geantwortet."
  "Opening the {0} page led to {1}.": "Das Öffnen der Seite {0} führte zu {1}."
  "The page is blank after an error in a script.": "Die Seite ist nach einem Skriptfehler leer."
  "{0} What is missing there proves nothing. If this is the page that the scenario expects, first check something that it shows.": "{0} Was dort fehlt, beweist nichts. Erwartet das Szenario diese Seite, muss es zuerst etwas prüfen, das sie zeigt."
  "\"{0}\" has a row \"{1}\" that may be data, or only a notice or a heading. Say what its rows are with \"row:\" in the page file, as in: row: { css: \"li.item\" }": "\"{0}\" hat eine Zeile \"{1}\", die Daten sein kann oder nur ein Hinweis oder eine Überschrift. \"row:\" in der Seitendatei legt fest, was Zeilen sind, etwa: row: { css: \"li.item\" }"
  "\"{0}\" stands in a row that the list has not drawn. Name that row, as in: the \"{1}\" row of \"…\"": "\"{0}\" steht in einer Zeile, die die Liste nicht gezeichnet hat. Diese Zeile lässt sich benennen, etwa: the \"{1}\" row of \"…\""
  "The rows are there, but a cell shows more than the step says. {0}": "Die Zeilen sind da, aber eine Zelle zeigt mehr, als der Schritt sagt. {0}"
  "{0} could not be loaded.": "{0} konnte nicht geladen werden."
  "The page shows this amount only with a minus sign, as \"{0}\". If that is meant, write it so.": "Die Seite zeigt diesen Betrag nur mit Minuszeichen, als \"{0}\". Ist das gemeint, muss er so geschrieben werden."
  "{0} is a picture that is still loading.": "{0} ist ein Bild, das noch lädt."
  "a picture that did not load": "ein Bild, das nicht geladen wurde"
  "an entry that is not a complete number or date": "eine Eingabe, die keine vollständige Zahl und kein vollständiges Datum ist"
  "\"{0}\" shows only grey bars, which stand in for rows that have not loaded.": "„{0}“ zeigt nur graue Balken, die für noch nicht geladene Zeilen stehen."
  "the loading of {0}": "das Laden von {0}"
  "the request {0}": "die Anfrage {0}"
  "the end of the stream {0}": "das Ende des Datenstroms {0}"
  "a reply on the socket {0}": "eine Antwort über den Socket {0}"
  "a timer of {0} ms": "einen Timer von {0} ms"
  "an animation": "eine Animation"
  "an answer from {0}": "eine Antwort von {0}"
  "the page's own scripts": "die Skripte der Seite"
  "Gave up waiting for {0}.": "Das Warten auf {0} wurde aufgegeben."
  "{0} could not be confirmed. {1}": "{0} konnte nicht bestätigt werden. {1}"
  "{0} shows an entry that is not a complete number or date, and the browser does not let it be read. Check that it is not empty, or what the app says to it.": "{0} zeigt eine Eingabe, die keine vollständige Zahl und kein vollständiges Datum ist, und der Browser lässt sie nicht lesen. Zu prüfen ist, dass das Feld nicht leer ist, oder was die App dazu sagt."
  "The page is still on its way to {0}.": "Die Seite ist noch auf dem Weg zu {0}."
  "The request {0} is still being delayed. To test a loading state, first check something that shows.": "Die Anfrage {0} wird noch verzögert. Um einen Ladezustand zu testen, muss zuerst etwas Sichtbares geprüft werden."
  "It came after the last action, so the step does not wait for it to go. If it is meant to come and go, first expect it to show, or add \"within 5 seconds\", or use \"should disappear\".": "Es kam nach der letzten Aktion, daher wartet der Schritt nicht, bis es verschwindet. Soll es kommen und gehen, muss es zuerst erwartet werden, oder der Schritt braucht \"within 5 seconds\" oder \"should disappear\"."
  "It was so at first, until a write to the server failed.": "Zuerst war es so, bis eine schreibende Anfrage an den Server fehlschlug."
  "It was so while the page was still busy, and is not any more.": "Es war so, solange die Seite noch beschäftigt war, und ist es nicht mehr."
  "Earlier: {0}": "Zuvor: {0}"
  "The focus is on nothing that takes text. Name the field, as in: I type \"…\" in \"Search\"": "Der Fokus liegt auf nichts, das Text annimmt. Nennen Sie das Feld, etwa: I type \"…\" in \"Search\""
  "\nOr say in the step which is meant, as in: {0}": "\nOder im Schritt angeben, welches gemeint ist, etwa: {0}"
  " \"{0}\" shows {1}.": " \"{0}\" zeigt {1}."
  "\"{0}\" does not show, so nothing is near it.": "\"{0}\" ist nicht zu sehen, also ist auch nichts in der Nähe."
  "\"{0}\" shows no nodes that can be read, or draws only some of them.": "\"{0}\" zeigt keine lesbaren Knoten oder zeichnet nur einige davon."
  "\"{0}\" shows, but seems to belong to other words than \"{1}\". Say which is meant by its row or its place, as in: the first \"{2}\"": "\"{0}\" ist zu sehen, scheint aber nicht zu \"{1}\" zu gehören. Bitte über Zeile oder Position angeben, etwa: the first \"{2}\""
  "\"{0}\" stands in a list that draws only some of its rows, so its place cannot be counted. Name its row.": "\"{0}\" steht in einer Liste, die nur einige Zeilen zeichnet; die Position lässt sich nicht abzählen. Bitte die Zeile nennen."
  "A calendar takes one day, with no time. Write it as 2025-03-01.": "Ein Kalender nimmt einen Tag ohne Uhrzeit. Schreibweise: 2025-03-01."
  "A row of \"{0}\" has \"{1}\" only inside a longer word. If that row is meant, write the whole word.": "Eine Zeile von \"{0}\" enthält \"{1}\" nur als Teil eines längeren Wortes. Ist sie gemeint, bitte das ganze Wort schreiben."
  "Only {0} of {1} cells have the text {2}. The others have: {3}": "Nur {0} von {1} Zellen haben den Text {2}. Die anderen haben: {3}"
  "The calendar does not offer {0}.": "Der Kalender bietet {0} nicht an."
  "The calendar of {0} shows {1}, and could not be turned further.": "Der Kalender von {0} zeigt {1} und ließ sich nicht weiterblättern."
  "The item {0} shows no submenu.": "Der Eintrag {0} zeigt kein Untermenü."
  "The page shows {0}, but not as a whole error of this field, which has: {1}. To check the words alone, write: I should see {2}": "Die Seite zeigt {0}, aber nicht als ganze Fehlermeldung dieses Feldes; es hat: {1}. Um nur die Worte zu prüfen: I should see {2}"
  "There are no rows.": "Es gibt keine Zeilen."
  "There is an option {0}, but only a menu or a tree takes a path.": "Es gibt eine Option {0}, aber nur ein Menü oder ein Baum nimmt einen Pfad."
  "There is no item {0}.{1}": "Es gibt keinen Eintrag {0}.{1}"
  "invalid": "ungültig"
  "no error": "kein Fehler"
  "optional": "optional"
  "required": "Pflichtfeld"
  "valid": "gültig"
  "{0} could not be collapsed.": "{0} ließ sich nicht zuklappen."
  "{0} could not be expanded.": "{0} ließ sich nicht aufklappen."
  "{0} does not show, and may be below \"{1}\", which is collapsed. For an action, write its path, as in \"{2} > …\". Before a check, expand that branch.": "{0} ist nicht zu sehen und liegt vielleicht unter dem zugeklappten \"{1}\". Für eine Aktion den Pfad schreiben, etwa \"{2} > …\". Vor einer Prüfung den Zweig aufklappen."
  "{0} has more columns than it has drawn, and those cannot be read.": "{0} hat mehr Spalten, als gezeichnet sind, und diese lassen sich nicht lesen."
  "{0} has no label in {1}.": "Für {0} steht keine Beschriftung in {1}."
  "The label for {0} in {1} is {2}.": "Die Beschriftung für {0} in {1} ist {2}."
  "{0} has no nodes below it.": "Unter {0} gibt es keine Knoten."
  "{0} has no option {1}, and made no tag of it.": "{0} hat keine Option {1} und hat auch kein Schlagwort daraus gemacht."
  "{0} has {1} checkboxes. Name the one that is meant.": "{0} hat {1} Kästchen. Bitte das gemeinte nennen."
  "{0} in every cell": "{0} in jeder Zelle"
  "{0} is not one row: {1} rows contain those words. Give more of the row's words.": "{0} ist nicht eindeutig: {1} Zeilen enthalten diese Worte. Bitte mehr Worte der Zeile angeben."
  "{0} is read-only, and a click on it opened no calendar that can be read.": "{0} ist schreibgeschützt, und ein Klick darauf hat keinen lesbaren Kalender geöffnet."
  "{0} shows no headers.": "{0} zeigt keine Spaltenköpfe."
  "{0} took no dropped file, and a click on it opened no file chooser.": "{0} hat keine abgelegte Datei angenommen, und ein Klick darauf hat keine Dateiauswahl geöffnet."
  "{0} was clicked, and is not selected.": "{0} wurde angeklickt und ist nicht ausgewählt."
  "{0} was clicked, and opened no file chooser.": "{0} wurde angeklickt und hat keine Dateiauswahl geöffnet."
  "\"{0}\" shows, but not as a label with a value beside it. Give it a locator, such as a testId.": "\"{0}\" ist zu sehen, aber nicht als Beschriftung mit einem Wert daneben. Bitte einen Locator angeben, etwa eine testId."
  "{0} shows no tags that can be read. For what is typed in it, use \"should have value\".": "{0} zeigt keine lesbaren Schlagwörter. Für den eingetippten Text gibt es \"should have value\"."
  "Nothing answers at {0} ({1}: {2}).": "Unter {0} antwortet nichts ({1}: {2})."
  "{0} has not been answered.": "{0} wurde nicht beantwortet."
  "{0} failed with no answer ({1}).": "{0} ist ohne Antwort fehlgeschlagen ({1})."
  "{0} was answered with status {1}: {2}.": "{0} wurde mit Status {1} beantwortet: {2}."
  "{0} was answered with status {1}.": "{0} wurde mit Status {1} beantwortet."
  "A script of the page threw {0} ({1}).": "Ein Skript der Seite brach ab mit {0} ({1})."
  "A script of the page threw {0}.": "Ein Skript der Seite brach ab mit {0}."
  "{0} Of its kind, the page has {1}, which no page file lists.": "{0} Von derselben Art ist {1} da, steht aber in keiner Seitendatei."
  "Opening {0} led to {1}.": "Das Öffnen von {0} führte zu {1}."
  "The address changed from {0} to {1}.": "Die Adresse wechselte von {0} zu {1}."
  "The app said {0}.": "Die Anwendung meldete {0}."
  "The field {0} has the error {1}.": "Das Feld {0} zeigt den Fehler {1}."
  "A field has the error {0}.": "Ein Feld zeigt den Fehler {0}."
  "Since the last action:": "Seit der letzten Aktion:"
  "Since the page opened:": "Seit dem Öffnen der Seite:"
  "And {0} more.": "Und {0} weitere."
  "The scenario ran out of time during this step.": "Die Zeit des Szenarios lief in diesem Schritt ab."
  "The page at {0} is blank.": "Die Seite unter {0} ist leer."
  "Actual: {0}": "Tatsächlich: {0}"
  "There are fewer than two rows with a value, so they have no order.": "Es gibt weniger als zwei Zeilen mit einem Wert, also haben sie keine Reihenfolge."
  "The order of mixed units, or of dates or numbers that can be read in two ways, such as {0}, cannot be told. Use \"should have these rows\".": "Die Reihenfolge gemischter Einheiten oder mehrdeutiger Daten und Zahlen wie {0} lässt sich nicht bestimmen. Es hilft \"should have these rows\"."
  "The values are in order, but cells with none stand between them.": "Die Werte sind geordnet, aber zwischen ihnen stehen Zellen ohne Wert."
  "axe has no rule \"{0}\".{1}": "axe hat keine Regel \"{0}\".{1}"
  "a {0} element": "ein {0}-Element"
  "a {0} element{1}{2}": "ein {0}-Element{1}{2}"
  " that says \"{0}\"": " mit dem Text \"{0}\""
  "{0} broken": "{0} verletzt"
  "accessible at WCAG level {0}": "barrierefrei nach WCAG-Stufe {0}"
  "No request has been sent. Put \"I send a GET request to …\" before this step.": "Es wurde keine Anfrage gesendet. Vor diesen Schritt gehört \"I send a GET request to …\"."
  "The response has status {0}, so what it lacks proves nothing. If that is expected, first check its status.": "Die Antwort hat den Status {0}, daher beweist nichts, was ihr fehlt. Ist das erwartet, muss zuerst ihr Status geprüft werden."
  "The response has a body that is not JSON: {0}": "Der Inhalt der Antwort ist kein JSON: {0}"
  "There is {0}": "Es gibt {0}"
  "This field is not a list: {0}": "Dieses Feld ist keine Liste: {0}"
  "The response has no such header.{0}": "Die Antwort hat keinen solchen Header.{0}"
  "{0} Its status is {1}.": "{0} Ihr Status ist {1}."
  "The response (status {0}) has {1}": "Die Antwort (Status {0}) hat {1}"
  "Only a page on HTTPS or on this computer can read the clipboard.": "Nur eine Seite über HTTPS oder auf diesem Rechner kann die Zwischenablage lesen."
  "free of errors": "frei von Fehlern"
  "no errors": "keine Fehler"
  "The download started, but failed: {0}.": "Der Download hat begonnen, ist aber fehlgeschlagen: {0}."
  "No file {0} was downloaded. There was {1}.": "Es wurde keine Datei {0} heruntergeladen. Stattdessen: {1}."
  "no download": "kein Download"
  "{0} is not of the format that its name says, so what it lacks proves nothing. If that is expected, first check something that it contains.": "{0} hat nicht das Format, das der Name angibt, daher beweist nichts, was darin fehlt. Ist das erwartet, muss zuerst etwas geprüft werden, das darin steht."
  "The text of {0} cannot be read for certain: {1}.": "Der Text von {0} lässt sich nicht sicher lesen: {1}."
  "a download named {0}": "ein Download namens {0}"
  "There is no inbox. Add \"mail: { port: 2525 }\" to the config, and have the app send its mail there.": "Es gibt kein Postfach. In die Konfiguration gehört \"mail: { port: 2525 }\", und die Anwendung muss ihre E-Mails dorthin senden."
  "The inbox closed during this scenario, so mail may have been lost.": "Das Postfach wurde während dieses Szenarios geschlossen, daher können E-Mails verloren sein."
  "No email has been expected. Put \"an email to … should arrive\" before this step.": "Es wurde keine E-Mail erwartet. Vor diesen Schritt gehört \"an email to … should arrive\"."
  "an email to {0}{1}": "eine E-Mail an {0}{1}"
  " with the subject {0}": " mit dem Betreff {0}"
  "no email to this address": "keine E-Mail an diese Adresse"
  "Not all of the email can be read: {0}.": "Die E-Mail lässt sich nicht ganz lesen: {0}."
  "The email has no link {0}.{1}": "Die E-Mail hat keinen Link {0}.{1}"
  "The email has several links {0}, which lead to different addresses.": "Die E-Mail hat mehrere Links {0}, die zu verschiedenen Adressen führen."
  "The link {0} leads to {1}, which is no web address.": "Der Link {0} führt zu {1}, und das ist keine Webadresse."
  "The email must have one run of 4 to 8 digits, and it has {0}.": "Die E-Mail muss genau eine Folge von 4 bis 8 Ziffern haben. Sie hat: {0}."
  "The response from {0} has no \"{1}\" to change.": "Die Antwort von {0} hat kein \"{1}\", das sich ändern ließe."
  "the {0} page": "die Seite {0}"
  "{0} does not hold exactly one number.": "{0} enthält nicht genau eine Zahl."
  "{0} may be {1}. Give the page a \"lang\", set the locale, or compare its text.": "{0} kann {1} sein. Es hilft ein \"lang\" an der Seite, ein Gebietsschema oder ein Vergleich des Texts."
  "{0} does not hold exactly one number, or has a sign or a multiplier that leaves it in doubt.": "{0} enthält nicht genau eine Zahl, oder ein Vorzeichen oder Faktor macht sie mehrdeutig."
  "This page cannot have a service worker. Open one over HTTPS or on localhost.": "Diese Seite kann keinen Service Worker haben. Sie muss über HTTPS oder auf localhost geöffnet werden."
  "registered but not active": "registriert, aber nicht aktiv"
  "in control": "zuständig"
  "not in control": "nicht zuständig"
  "an update is waiting": "eine Aktualisierung wartet"
  "no update is waiting": "keine Aktualisierung wartet"
  "no service worker": "kein Service Worker"
  "{0} cannot take a service worker offline. Tag the scenario @browser:chromium.": "{0} kann keinen Service Worker offline schalten. Das Szenario braucht @browser:chromium."
  "There is no service worker to update.": "Es gibt keinen Service Worker, der sich aktualisieren ließe."
  "an update waiting": "eine wartende Aktualisierung"
  "No update was found. Put \"I check for a service worker update\" before this step, once the worker has changed.": "Es wurde keine Aktualisierung gefunden. Vor diesen Schritt gehört \"I check for a service worker update\", nachdem sich der Worker geändert hat."
  "the update in control": "die Aktualisierung ist zuständig"
  "no such cache; there are: {0}": "kein solcher Cache; es gibt: {0}"
  "an empty cache": "ein leerer Cache"
  "There is no cache \"{0}\".": "Es gibt keinen Cache \"{0}\"."
  "There are no budgets. Add \"budgets:\" to the page file.": "Es gibt keine Budgets. In die Seitendatei gehört \"budgets:\"."
  "{0} (budget {1}{2})": "{0} (Budget {1}{2})"
  "{0} under {1}{2}": "{0} unter {1}{2}"
  "No step has run before this one.": "Vor diesem Schritt lief kein anderer."
  "{0} ms (budget {1} ms)": "{0} ms (Budget {1} ms)"
  "under {0} ms": "unter {0} ms"
  "slow the network": "das Netzwerk drosseln"
  "slow the CPU": "die CPU drosseln"
  "\"{0}\" cannot be held.": "\"{0}\" lässt sich nicht gedrückt halten."
  "the attribute {0}": "das Attribut {0}"
  "no such attribute": "kein solches Attribut"
  "the class {0}": "die Klasse {0}"
  "\"{0}\" is not a CSS property.": "\"{0}\" ist keine CSS-Eigenschaft."
  "It is not set, but {0} is. Write that name.": "Es ist nicht gesetzt, wohl aber {0}. Dieser Name muss es sein."
  "not set": "nicht gesetzt"
  "It is not set.": "Es ist nicht gesetzt."
  "{0} storage belongs to a site. Open a page first.": "{0} Storage gehört zu einer Website. Zuerst muss eine Seite geöffnet werden."
  ", and {0} more": ", und {0} weitere"
  "Baselines need Playwright Test. Run this scenario with `readthrough run` or playwright-bdd.": "Referenzen brauchen Playwright Test. Dieses Szenario muss mit `readthrough run` oder playwright-bdd laufen."
  "A scenario that is known to fail records no baseline.": "Ein Szenario, das bekanntermaßen fehlschlägt, zeichnet keine Referenz auf."
  "There is no baseline {0}. Record it with `readthrough run --update-snapshots`, or take it from this run with `readthrough accept`. Then look at it, and commit it.": "Es gibt keine Referenz {0}. `readthrough run --update-snapshots` zeichnet sie auf, und `readthrough accept` übernimmt sie aus diesem Lauf. Danach bitte ansehen und committen."
  "{0} is neither CSV nor XLSX, so it has no rows.": "{0} ist weder CSV noch XLSX und hat daher keine Zeilen."
  "{0} cannot be read. {1}": "{0} lässt sich nicht lesen. {1}"
  "{0} has no column {1}.{2}": "{0} hat keine Spalte {1}.{2}"
  "{0} has several columns {1}.": "{0} hat mehrere Spalten {1}."
  "{0} unpacks to more than {1} MB, which is too much to read.": "{0} ist entpackt größer als {1} MB und damit zu groß zum Lesen."
  "its archives are nested too deeply": "die Archive sind zu tief verschachtelt"
  "{0} cannot be read: {1}": "{0} lässt sich nicht lesen: {1}"
  "it is an office document, which splits its words among tags": "es ist ein Office-Dokument, das seine Wörter auf Tags verteilt"
  "page {0}": "Seite {0}"
  "{0} has no text, and may be a scan": "{0} hat keinen Text und ist vielleicht ein Scan"
  "{0} has a font whose letters cannot be told": "{0} hat eine Schrift, deren Buchstaben sich nicht erkennen lassen"
  "{0} has a stamp": "{0} hat einen Stempel"
  "it is an XFA form": "es ist ein XFA-Formular"
  "it has files attached": "es hat angehängte Dateien"
  "it has these letters, but apart or in another order": "es hat diese Buchstaben, aber getrennt oder in anderer Reihenfolge"
  "it is binary, or in an unknown encoding": "es ist binär oder in einer unbekannten Kodierung"
  "its encoding had to be guessed": "die Kodierung musste geraten werden"
  "it has this text, but escaped or with other spaces": "es hat diesen Text, aber maskiert oder mit anderen Leerzeichen"
  "it has a formula whose value was not saved": "es hat eine Formel, deren Wert nicht gespeichert wurde"
  "a cell shows this text in some regions only": "eine Zelle zeigt diesen Text nur in manchen Regionen"
  "no field \"{0}\".": "kein Feld \"{0}\"."
  "no field \"{0}\".{1}": "kein Feld \"{0}\".{1}"
  "The body has an integer that is too long to be held against \"multipleOf\".": "Der Inhalt hat eine ganze Zahl, die zu lang ist, um sie gegen \"multipleOf\" zu prüfen."
  "a body that fits the schema": "ein Inhalt, der zum Schema passt"
  "one that fits": "ein passender"
  "A list has the expected items, but in another order: {0}": "Eine Liste hat die erwarteten Einträge, aber in anderer Reihenfolge: {0}"
  "Another step of this run has recorded \"{0}\", and this looks different. Give each its own name.": "Ein anderer Schritt dieses Laufs hat \"{0}\" aufgezeichnet, und dies sieht anders aus. Jedes braucht einen eigenen Namen."
  "It looks like its baseline.": "Es sieht aus wie seine Referenz."
  "It does not look like its baseline. The report has the expected, actual and diff images. If the change is meant, run `readthrough accept`, or run again with --update-snapshots.": "Es sieht nicht aus wie seine Referenz. Der Bericht zeigt das erwartete Bild, das tatsächliche und den Unterschied. Ist die Änderung gewollt, hilft `readthrough accept` oder ein neuer Lauf mit --update-snapshots."
  "it is not in the encoding that it declares": "sie hat nicht die Kodierung, die sie angibt"
  "only some mail programs show this text": "nur manche E-Mail-Programme zeigen diesen Text"
  "{0} cannot mock {1}, as the request follows a redirect. Mock {2} instead.": "{0} kann {1} nicht simulieren, da die Anfrage einer Weiterleitung folgt. Stattdessen muss {2} simuliert werden."
  "The rows differ (- expected, + on the page):": "Die Zeilen unterscheiden sich (- erwartet, + auf der Seite):"
  "The table names no rows below its header, so this step could not fail.": "Die Tabelle nennt unter ihrem Kopf keine Zeilen, daher könnte dieser Schritt nicht fehlschlagen."
  "{0}The rows are:\n{1}": "{0}Die Zeilen sind:\n{1}"
  "These rows are missing:\n{0}\n": "Diese Zeilen fehlen:\n{0}\n"
  "Only some of the rows are there. {0}": "Nur einige der Zeilen sind da. {0}"
  "{0} of them": "{0} davon"
  "Only {0} of {1} rows contain {2}. These do not: {3}": "Nur {0} von {1} Zeilen enthalten {2}. Diese nicht: {3}"
  "{0} in every row": "{0} in jeder Zeile"
  "The expected structure is empty, so this step could not fail. Give it in a doc string, or name a baseline.": "Die erwartete Struktur ist leer, daher könnte dieser Schritt nicht fehlschlagen. Sie gehört in einen Doc-String, oder der Schritt nennt eine Referenz."
  "no further such request since it was last checked": "keine weitere solche Anfrage seit der letzten Prüfung"
  "no such request": "keine solche Anfrage"
  "The page has opened no mocked WebSocket. Mock it before the page is opened.": "Die Seite hat keinen simulierten WebSocket geöffnet. Er muss simuliert werden, bevor die Seite geöffnet wird."
  "no message": "keine Nachricht"
  "The page links to no manifest.": "Die Seite verweist auf kein Manifest."
  "The manifest at {0} is not JSON.": "Das Manifest unter {0} ist kein JSON."
  "The page has no active service worker.": "Die Seite hat keinen aktiven Service Worker."
  "{0} (says {1}, is {2})": "{0} (angegeben {1}, tatsächlich {2})"
  "an icon of {0}": "ein Symbol der Größe {0}"
  "no icons": "keine Symbole"
  "There was no offer to install.": "Die Installation wurde nicht angeboten."
  "the prompt shown": "die Aufforderung wird gezeigt"
  "not shown": "nicht gezeigt"
  "receive push messages": "Push-Nachrichten empfangen"
  "show notifications": "Benachrichtigungen zeigen"
  "The page has no permission. Add \"I grant the notifications permission\".": "Die Seite hat keine Berechtigung. Es fehlt \"I grant the notifications permission\"."
  "no notification": "keine Benachrichtigung"
  "register a background sync": "eine Hintergrundsynchronisierung anmelden"
  "{0} pending": "{0} ausstehend"
  "\"{0}\" is not an ARIA role.{1}": "\"{0}\" ist keine ARIA-Rolle.{1}"
  "A frame of the page does not load, so it cannot be audited.": "Ein Frame der Seite lädt nicht und lässt sich daher nicht prüfen."
  "{0} has {1} parts. Write the value as it shows, or a date as 2025-03-01.": "{0} hat {1} Teile. Der Wert wird so geschrieben, wie er zu sehen ist, oder ein Datum als 2025-03-01."
  "{0} does not say whether it is expanded. Click it, and check what it shows.": "{0} gibt nicht an, ob es aufgeklappt ist. Es hilft, darauf zu klicken und zu prüfen, was es zeigt."
  "{0} was clicked, and does not say that it is {1}.": "{0} wurde angeklickt und meldet nicht den Zustand {1}."
  "{0} is not visible.": "{0} ist nicht sichtbar."
  "{0} went away while its options were being read.": "{0} verschwand, während die Optionen gelesen wurden."
  "This step finds a row of a list or table.": "Dieser Schritt sucht eine Zeile einer Liste oder Tabelle."
  "{0} has no rows.": "{0} hat keine Zeilen."
  "The row is on none of the {0}.": "Die Zeile ist nirgends zu finden ({0})."
  "The row is not on page {0}, and the rows did not change after the click.": "Die Zeile ist nicht auf Seite {0}, und die Zeilen änderten sich nach dem Klick nicht."
  "A slider is set to a number.": "Ein Schieberegler wird auf eine Zahl gesetzt."
  "The slider has no position {0}: it stops at {1}.": "Der Schieberegler hat keine Position {0}: Er hält bei {1}."
  "{0} does not say where it stands. Give it a kind with \"slide\" and \"value\".": "{0} gibt nicht an, wo es steht. Es braucht eine Art mit \"slide\" und \"value\"."
  "{0} cannot {1}. Tag the scenario @browser:chromium.": "{0} kann nicht: {1}. Das Szenario braucht @browser:chromium."
  "Tag the scenario @browser:chromium-full, or list that browser in its suite.": "Das Szenario braucht @browser:chromium-full, oder seine Suite muss diesen Browser nennen."
  "{0} cannot {1}. {2}": "{0} kann nicht: {1}. {2}"
  "Chromium's headless shell cannot {0}. {1}": "Die Headless Shell von Chromium kann nicht: {0}. {1}"
  "\"{0}\" needs a base URL. Set \"baseURL\" in the config, or run with --base-url.": "\"{0}\" braucht eine Basis-URL. Es hilft \"baseURL\" in der Konfiguration oder --base-url."
  "A row or column cannot be named by empty text.": "Eine Zeile oder Spalte lässt sich nicht mit leerem Text benennen."
  "Rows are counted from 1, so there is no row \"{0}\".": "Zeilen werden ab 1 gezählt, daher gibt es keine Zeile \"{0}\"."
  "The list has no end in sight after {0} rows. Narrow it down first.": "Die Liste hat nach {0} Zeilen kein absehbares Ende. Sie muss zuerst eingegrenzt werden."
  "The list went away while its rows were being read.": "Die Liste verschwand, während ihre Zeilen gelesen wurden."
  "The list did not draw its rows after the first {0}, when it was scrolled to them.": "Die Liste hat nach den ersten {0} Zeilen keine weiteren gezeichnet, als dorthin gescrollt wurde."
  "Several rows contain \"{0}\". Give more of the row's words.": "Mehrere Zeilen enthalten \"{0}\". Bitte mehr Worte der Zeile angeben."
  "The list changed while it was being scrolled.": "Die Liste änderte sich während des Scrollens."
  "it is malformed ({0})": "sie ist fehlerhaft aufgebaut ({0})"
  "it is encrypted or sealed": "sie ist verschlüsselt oder versiegelt"
  "it has attachments and no text": "sie hat Anhänge und keinen Text"
  "its transfer encoding is no standard one": "ihre Übertragungskodierung ist keine übliche"
  "{0} does not report {1}. Tag the scenario @browser:chromium.": "{0} meldet {1} nicht. Das Szenario braucht @browser:chromium."
  " It needs a click or a key press first.": " Zuvor ist ein Klick oder Tastendruck nötig."
  "The page never reported {0}, or it never stopped loading.{1}": "Die Seite hat {0} nie gemeldet oder nie aufgehört zu laden.{1}"
  "The page is not ready: its \"{0}\" is not visible.": "Die Seite ist nicht bereit: Ihr \"{0}\" ist nicht sichtbar."
  "\"{0}\" is not a number.": "\"{0}\" ist keine Zahl."
  "What was remembered as \"{0}\" has no field \"{1}\".": "Was als \"{0}\" gemerkt wurde, hat kein Feld \"{1}\"."
  "\"{0}\" has no value, because the step that remembers it did not finish.": "\"{0}\" hat keinen Wert, weil der Schritt, der ihn sich merkt, nicht fertig wurde."
  "{0} is not set. Set it in the environment or in .env.": "{0} ist nicht gesetzt. Es gehört in die Umgebung oder in .env."
  "The scenario was cut off during this step.": "Das Szenario wurde in diesem Schritt abgebrochen."
  "Signing in failed: {0}": "Die Anmeldung ist fehlgeschlagen: {0}"
  "1 rule": "1 Regel"
  "{0} rules": "{0} Regeln"
  "1 item": "1 Eintrag"
  "{0} items": "{0} Einträge"
  "1 tab": "1 Tab"
  "{0} tabs": "{0} Tabs"
  "1 page": "1 Seite"
  "{0} pages": "{0} Seiten"
  "1 scenario": "1 Szenario"
  "{0} scenarios": "{0} Szenarien"
  "1 change": "1 Änderung"
  "{0} changes": "{0} Änderungen"
  "1 failure": "1 Fehlschlag"
  "{0} failures": "{0} Fehlschlägen"
  "1 way": "1 Punkt"
  "{0} ways": "{0} Punkten"
  "active": "aktiv"
  "none": "keine"
  "expanded": "aufgeklappt"
  "collapsed": "zugeklappt"
  "nothing": "nichts"
  "shown": "gezeigt"
  "set": "gesetzt"
  "there": "vorhanden"
  " Did you mean \"{0}\"?": " Ist \"{0}\" gemeint?"
  " and {0} more": " und {0} weitere"
  " Known: {0}{1}.": " Bekannt: {0}{1}."
  "No longer checked: {0}": "Wird nicht mehr geprüft: {0}"
  "The other: {0}": "Die andere: {0}"
  "A check is gone that another may cover: {0} {1}": "Eine Prüfung fehlt, die eine andere vielleicht abdeckt: {0} {1}"
  "Now checked: {0}": "Wird jetzt geprüft: {0}"
  "A new check cannot fail: {0}": "Eine neue Prüfung kann nicht fehlschlagen: {0}"
  "A check now compares something with itself, and so cannot fail": "Eine Prüfung vergleicht jetzt etwas mit sich selbst und kann daher nicht fehlschlagen"
  "The steps now use other data than this check looks for": "Die Schritte verwenden jetzt andere Daten, als diese Prüfung sucht"
  "A check is now soft, so the scenario goes on when it fails": "Eine Prüfung ist jetzt weich, das Szenario läuft also weiter, wenn sie fehlschlägt"
  "A check is now repeated until it holds": "Eine Prüfung wird jetzt wiederholt, bis sie zutrifft"
  "A check has an easier time limit, of {0} s": "Eine Prüfung hat ein großzügigeres Zeitlimit von {0} s"
  "A check now waits for something to go: {0}": "Eine Prüfung wartet jetzt darauf, dass etwas verschwindet: {0}"
  "A check accepts more": "Eine Prüfung lässt mehr zu"
  "A check is stricter": "Eine Prüfung ist strenger"
  "A check expects something else": "Eine Prüfung erwartet etwas anderes"
  "A check now follows other steps, and no longer this one: {0}": "Eine Prüfung folgt jetzt auf andere Schritte und nicht mehr auf diesen: {0}"
  "A check no longer follows this step, which is gone: {0}": "Eine Prüfung folgt nicht mehr auf diesen Schritt, der entfallen ist: {0}"
  "A check now comes before this step, which it used to follow: {0}": "Eine Prüfung kommt jetzt vor diesem Schritt, auf den sie bisher folgte: {0}"
  "A check now comes after this step, which used to follow it: {0}": "Eine Prüfung kommt jetzt nach diesem Schritt, der bisher auf sie folgte: {0}"
  "This step now comes later among those before a check: {0}": "Dieser Schritt kommt unter denen vor einer Prüfung jetzt später: {0}"
  "A new step comes before a check, and may be what makes it pass: {0}": "Ein neuer Schritt kommt vor einer Prüfung und lässt sie vielleicht erst bestehen: {0}"
  "A value is now remembered at another moment: {0}": "Ein Wert wird jetzt zu einem anderen Zeitpunkt gemerkt: {0}"
  "A real request is now mocked": "Eine echte Anfrage wird jetzt simuliert"
  "A request is no longer mocked": "Eine Anfrage wird nicht mehr simuliert"
  "A failure is no longer tried": "Ein Fehlerfall wird nicht mehr versucht"
  "A mock now answers otherwise": "Eine Simulation antwortet jetzt anders"
  "A mock now stands in for more requests": "Eine Simulation ersetzt jetzt mehr Anfragen"
  "More of a response is now faked": "Von einer Antwort wird jetzt mehr vorgetäuscht"
  "Other fields of a response are now faked": "Andere Felder einer Antwort werden jetzt vorgetäuscht"
  "A mock now stands in for other requests": "Eine Simulation ersetzt jetzt andere Anfragen"
  "A check now runs under an easier condition": "Eine Prüfung läuft jetzt unter einer leichteren Bedingung"
  "A check now runs under a harder condition": "Eine Prüfung läuft jetzt unter einer härteren Bedingung"
  "A delay now applies to other requests": "Eine Verzögerung gilt jetzt für andere Anfragen"
  "A check now runs under another condition": "Eine Prüfung läuft jetzt unter einer anderen Bedingung"
  "A row of examples was removed: {0}.": "Eine Zeile der Beispiele wurde entfernt: {0}."
  "A scenario was removed.": "Ein Szenario wurde entfernt."
  "A scenario that did not run now runs.": "Ein Szenario, das nicht lief, läuft jetzt."
  "A scenario was added.": "Ein Szenario wurde hinzugefügt."
  "A row of examples now repeats another, and this one is no longer tried: {0}.": "Eine Zeile der Beispiele wiederholt jetzt eine andere, und diese wird nicht mehr versucht: {0}."
  "A scenario now repeats another, and its own steps are no longer tried.": "Ein Szenario wiederholt jetzt ein anderes, und seine eigenen Schritte werden nicht mehr versucht."
  "The data value {0}": "Der Datenwert {0}"
  "row {0}": "Zeile {0}"
  "and {0} more": "und {0} weitere"
  "The labels file {0}": "Die Beschriftungsdatei {0}"
  "The file {0}": "Die Datei {0}"
  "The baseline \"{0}\"{1}": "Die Referenz \"{0}\"{1}"
  "{0} was added.": "{0} wurde hinzugefügt."
  "{0} was removed.": "{0} wurde entfernt."
  " The app is now accepted if it looks like the new one, so look at both.": " Die Anwendung besteht jetzt, wenn sie wie die neue aussieht. Bitte beide ansehen."
  "{0} was replaced.{1}": "{0} wurde ersetzt.{1}"
  "{0} asks for less.": "{0} verlangt weniger."
  "{0} has changed, and expects something else.": "{0} hat sich geändert und erwartet etwas anderes."
  "{0} asks for more.": "{0} verlangt mehr."
  "{0} has changed, but asks for the same.": "{0} hat sich geändert, verlangt aber dasselbe."
  "{0} has changed.": "{0} hat sich geändert."
  "{0} could not be judged, so look below": "ohne Urteil: {0}, siehe unten"
  " Besides that, {0} to review.": " Außerdem durchzusehen: {0}."
  "Weaker: the suite now proves less, in {0}.{1}": "Schwächer: Die Suite beweist jetzt weniger, in {0}.{1}"
  "Needs review: the suite may now prove less, after {0} to what it expects.": "Bitte durchsehen: Die Suite beweist vielleicht weniger, nach {0} an ihren Erwartungen."
  "Stronger in {0}, but {1}.": "Stärker in {0}, aber {1}."
  "Stronger: the suite now proves more.": "Stärker: Die Suite beweist jetzt mehr."
  "Different: no check was removed or loosened.": "Anders: Keine Prüfung wurde entfernt oder gelockert."
  "No change in behaviour.": "Keine Änderung im Verhalten."
  "The same change in several scenarios": "Dieselbe Änderung in mehreren Szenarien"
  "{0} added": "{0} hinzugefügt"
  "{0} removed": "{0} entfernt"
  "{0} renamed": "{0} umbenannt"
  "{0} changed": "{0} geändert"
  "These changes lie outside the steps of the scenarios.": "Diese Änderungen liegen außerhalb der Schritte der Szenarien."
  "1 more change did not fit. `readthrough diff` shows them all.": "1 weitere Änderung hatte keinen Platz. `readthrough diff` zeigt alle."
  "{0} more changes did not fit. `readthrough diff` shows them all.": "{0} weitere Änderungen hatten keinen Platz. `readthrough diff` zeigt alle."
  "Needs review": "Bitte durchsehen"
  "Reaches {0}:": "Betrifft {0}:"
  "\"{0}\" on the {1} page was renamed to \"{2}\".": "\"{0}\" auf der Seite {1} heißt jetzt \"{2}\"."
  "The {0} page was renamed to {1}.": "Die Seite {0} heißt jetzt {1}."
  "The share of any picture that may differ from its approved baseline": "Der Anteil eines Bildes, der von seiner Referenz abweichen darf,"
  "The number of pixels that may differ from a baseline": "Die Zahl der Pixel, die von einer Referenz abweichen dürfen,"
  "The tolerance for a colour that differs from its baseline": "Die Toleranz für eine Farbe, die von ihrer Referenz abweicht,"
  "{0} is now {1}, where it was {2}.": "{0} ist jetzt {1} statt {2}."
  "Accessibility is now checked at level {0}, where it was {1}.": "Barrierefreiheit wird jetzt auf Stufe {0} statt {1} geprüft."
  "The accessibility rule \"{0}\" is now left out.": "Die Barrierefreiheitsregel \"{0}\" wird jetzt ausgelassen."
  "The accessibility rule \"{0}\" is now checked.": "Die Barrierefreiheitsregel \"{0}\" wird jetzt geprüft."
  "Every check now waits up to {0} s, where it was {1} s.": "Jede Prüfung wartet jetzt bis zu {0} s statt {1} s."
  "The problem \"{0}\" no longer stops a run.": "Das Problem \"{0}\" hält einen Lauf nicht mehr auf."
  "The scenarios no longer run in \"{0}\".": "Die Szenarien laufen nicht mehr in \"{0}\"."
  "The browsers and devices that the scenarios run in have changed.": "Die Browser und Geräte, in denen die Szenarien laufen, haben sich geändert."
  "The setting \"{0}\" has changed. An engineer should look.": "Die Einstellung \"{0}\" hat sich geändert. Das sollte sich die Entwicklung ansehen."
  "Every scenario": "Jedes Szenario"
  "An action{0}": "Eine Aktion{0}"
  "Opening a page{0}": "Das Öffnen einer Seite{0}"
  "The suite \"{0}\" was renamed to \"{1}\".": "Die Suite \"{0}\" heißt jetzt \"{1}\"."
  "There is a new suite, \"{0}\".": "Es gibt eine neue Suite, \"{0}\"."
  "The suite \"{0}\" {1}": "Die Suite \"{0}\" {1}"
  "is gone.": "ist entfallen."
  "no longer runs a scenario.": "führt ein Szenario nicht mehr aus."
  "now runs a scenario.": "führt jetzt ein weiteres Szenario aus."
  "now retries a failure {0}, where it was {1}.": "wiederholt einen Fehlschlag jetzt {0} statt {1}."
  "now uses mocks in place of real requests.": "verwendet jetzt Simulationen statt echter Anfragen."
  "now uses real requests in place of mocks.": "verwendet jetzt echte Anfragen statt Simulationen."
  "no longer runs in {0}.": "läuft nicht mehr in {0}."
  "now runs in {0}.": "läuft jetzt in {0}."
  "now runs in another environment.": "läuft jetzt in einer anderen Umgebung."
  "now runs each scenario {0}, where it was {1}.": "führt jedes Szenario jetzt {0} aus statt {1}."
  "now accepts a scenario that passes only on a retry.": "lässt jetzt ein Szenario gelten, das erst bei einer Wiederholung besteht."
  "now fails on a scenario that passes only on a retry.": "schlägt jetzt bei einem Szenario fehl, das erst bei einer Wiederholung besteht."
  "now runs in a random order.": "läuft jetzt in zufälliger Reihenfolge."
  "no longer runs in a random order.": "läuft nicht mehr in zufälliger Reihenfolge."
  "now stops after {0}.": "hält jetzt nach {0} an."
  "no longer stops early.": "hält nicht mehr vorzeitig an."
  "Only the scenarios marked for it run now, and all others no longer do.": "Jetzt laufen nur noch die dafür markierten Szenarien und alle anderen nicht mehr."
  "A scenario is now a known bug: it is expected to fail, and no run is red for it.": "Ein Szenario ist jetzt ein bekannter Fehler: Es soll fehlschlagen, und kein Lauf wird deshalb rot."
  "A scenario is no longer expected to fail.": "Von einem Szenario wird nicht mehr erwartet, dass es fehlschlägt."
  "A scenario": "Ein Szenario"
  "A scenario is now manual, and no longer runs.": "Ein Szenario ist jetzt manuell und läuft nicht mehr."
  "A scenario is now a draft, and no longer runs.": "Ein Szenario ist jetzt ein Entwurf und läuft nicht mehr."
  "A scenario is skipped, and no longer runs.": "Ein Szenario wird übersprungen und läuft nicht mehr."
  "A scenario has left quarantine, so its failure counts again.": "Ein Szenario hat die Quarantäne verlassen, sein Fehlschlag zählt also wieder."
  "until {0}": "bis {0}"
  "with no end date": "ohne Enddatum"
  "A scenario is now in quarantine {0}, so its failure no longer fails a run.": "Ein Szenario ist jetzt in Quarantäne ({0}), sein Fehlschlag lässt also keinen Lauf mehr scheitern."
  "A scenario's quarantine is longer: it now lasts {0}.": "Die Quarantäne eines Szenarios ist länger: Sie gilt jetzt {0}."
  "A scenario's quarantine is shorter: it now lasts {0}.": "Die Quarantäne eines Szenarios ist kürzer: Sie gilt jetzt {0}."
  "A failure is now retried {0}, where it was {1}.": "Ein Fehlschlag wird jetzt {0} wiederholt statt {1}."
  "any time": "beliebig lange"
  "{0} may now take {1}, where it had {2}.": "{0} darf jetzt {1} dauern statt {2}."
  "The column {0} of {1}": "Die Spalte {0} von {1}"
  "The {0} {1}": "Das Element {0} ({1})"
  "{0} was renamed to {1}.": "{0} heißt jetzt {1}."
  "An engineer should look.": "Das sollte sich die Entwicklung ansehen."
  "{0} has changed. {1}": "{0} hat sich geändert. {1}"
  "The code of the keyword \"{0}\"": "Der Code des Schlüsselworts \"{0}\""
  "The code in {0}": "Der Code in {0}"
  "The code that works a \"{0}\" has changed. {1}": "Der Code, der ein \"{0}\" bedient, hat sich geändert. {1}"
  "A hidden value, such as a password, has changed. {0}": "Ein verborgener Wert, etwa ein Passwort, hat sich geändert. {0}"
  "\"{0}\" on the {1} page": "\"{0}\" auf der Seite {1}"
  "{0} is now left out when pictures are compared.": "{0} wird beim Bildvergleich jetzt ausgelassen."
  "{0} is no longer left out when pictures are compared.": "{0} wird beim Bildvergleich nicht mehr ausgelassen."
  "{0} is found in another way.": "{0} wird auf andere Weise gefunden."
  "{0} Steps only expect it to be absent, so none fails if that way is wrong.": "{0} Die Schritte erwarten nur, dass es fehlt, daher schlägt keiner fehl, wenn diese Weise falsch ist."
  "Something else now tells that the {0} page is ready. {1}": "Etwas anderes zeigt jetzt an, dass die Seite {0} bereit ist. {1}"
  "Is manual, and does not run.": "Ist manuell und läuft nicht."
  "Is a draft, and does not run.": "Ist ein Entwurf und läuft nicht."
  "Is skipped, and does not run.": "Wird übersprungen und läuft nicht."
  "Is expected to fail.": "Soll fehlschlagen."
  "The set-up": "Die Vorbereitung"
  "Signing in as \"{0}\"": "Die Anmeldung als \"{0}\""
  "The keyword \"{0}\"": "Das Schlüsselwort \"{0}\""
  "The description of the scenario {0}": "Die Beschreibung des Szenarios {0}"
  "rule {0}": "Regel {0}"
  "feature {0}": "Funktionalität {0}"
  "The {0}": "Die {0}"
  "The {0} was renamed to {1}.": "Die {0} heißt jetzt {1}."
  "The description of the {0}": "Die Beschreibung der {0}"
  "No scenario covers the {0} any more.": "Kein Szenario deckt die {0} mehr ab."
  "The {0} was removed.": "Die {0} wurde entfernt."
  "There is a new {0}{1}.": "Es gibt eine neue {0}{1}."
  ", which no scenario covers": ", die kein Szenario abdeckt"
  "{0} has new wording.": "{0} ist neu formuliert."
  "{0} now says something else.": "{0} sagt jetzt etwas anderes."
  "Different: {0}.": "Anders, aber {0}."
  "Scenarios: {0}.": "Szenarien: {0}."
  "Weaker": "Schwächer"
  "Stronger": "Stärker"
  "Changed": "Geändert"
  "Renamed": "Umbenannt"
  "Removed": "Entfernt"
  "Added": "Hinzugefügt"
  "Before": "Vorher"
  "After": "Nachher"
  "What this change does": "Was diese Änderung bewirkt"
  " in \"{0}\"": " in \"{0}\""
  "Address: {0}": "Adresse: {0}"
  "The first such check: {0}": "Die erste solche Prüfung: {0}"
  "The same checks now follow other data, or further steps.": "Dieselben Prüfungen folgen jetzt auf andere Daten oder weitere Schritte."
  "A scenario is gone, but others now make all its checks.": "Ein Szenario ist entfallen, aber andere machen jetzt alle seine Prüfungen."
  "Every scenario now follows another set-up.": "Jedes Szenario folgt jetzt auf eine andere Vorbereitung."
  "Such a request was sent, but the browser does not hand over its body. Check it without the body, or check what it led to.": "Eine solche Anfrage wurde gesendet, aber der Browser gibt ihren Inhalt nicht heraus. Sie lässt sich ohne den Inhalt prüfen, oder an dem, was sie bewirkt hat."
  "The browser does not hand over the body of {0}, so its operation cannot be told. Mock that address instead.": "Der Browser gibt den Inhalt von {0} nicht heraus, daher ist die Operation nicht zu erkennen. Stattdessen muss diese Adresse simuliert werden."
  "This browser has no touch screen. Tag the scenario @browser:chromium.": "Dieser Browser hat keinen Touchscreen. Das Szenario braucht @browser:chromium."
  "This browser began the drag, and did not drop. Tag the scenario @browser:chromium.": "Dieser Browser hat das Ziehen begonnen, aber nicht abgelegt. Das Szenario braucht @browser:chromium."
