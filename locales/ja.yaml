# Japanese. Machine-made translation.
sentences:
  open: '{path}を開く'
  goTo: '{url}を開く'
  goBack: 前のページに戻る
  goForward: 次のページに進む
  reload: ページを再読み込みする
  expectPage:
    - '{for}の{page}ページが開いていることを確認する'
    - '{page}ページが開いていることを確認する'
  expectPage.not:
    - '{for}の{page}ページが開いていないことを確認する'
    - '{page}ページが開いていないことを確認する'
  expectUrl: アドレスが{url}であることを確認する
  expectUrl.not: アドレスが{url}でないことを確認する
  expectUrlContains: アドレスが{value}を含むことを確認する
  expectUrlContains.not: アドレスが{value}を含まないことを確認する
  expectUrlMatches: アドレスがパターン{pattern}に一致することを確認する
  expectUrlMatches.not: アドレスがパターン{pattern}に一致しないことを確認する
  expectTitle: ページのタイトルが{value}であることを確認する
  expectTitle.not: ページのタイトルが{value}でないことを確認する
  click: '{element}をクリックする'
  doubleClick: '{element}をダブルクリックする'
  rightClick: '{element}を右クリックする'
  hover: '{element}にマウスを重ねる'
  scrollTo: '{element}までスクロールする'
  drag: '{element}を{target}へドラッグする'
  fill: '{element}に{value}を入力する'
  clear: '{element}を空にする'
  type:
    - "{element}に{value}を一文字ずつ入力する"
    - "{value}を一文字ずつ入力する"
  press:
    - '{element}で{key}キーを押す'
    - '{key}キーを押す'
  focus: '{element}にフォーカスを移す'
  blur: '{element}からフォーカスを外す'
  check: '{element}にチェックを入れる'
  uncheck: '{element}のチェックを外す'
  set: '{element}を{value}に設定する'
  fillForm: フォームに入力する
  fillIn: '{element}に入力する'
  expectValue: '{element}の値が{value}であることを確認する'
  expectValue.not: '{element}の値が{value}でないことを確認する'
  expectRequired: "{element}が必須であることを確認する"
  expectRequired.not: "{element}が必須でないことを確認する"
  expectInvalid: "{element}の入力が無効であることを確認する"
  expectInvalid.not: "{element}の入力が無効でないことを確認する"
  expectError: "{element}にエラー{value}があることを確認する"
  expectError.not: "{element}にエラー{value}がないことを確認する"
  slide: '{element}を{value}まで動かす'
  select: '{element}で{value}を選択する'
  selectMany: '{element}で次の選択肢を選択する'
  expectSelected: '{element}で{value}が選択されていることを確認する'
  expectSelected.not: '{element}で{value}が選択されていないことを確認する'
  expectOption: '{element}に選択肢{value}があることを確認する'
  expectOption.not: '{element}に選択肢{value}がないことを確認する'
  expectOptions: '{element}の選択肢が次のとおりであることを確認する'
  expectOptions.not: '{element}の選択肢が次のとおりでないことを確認する'
  expand: '{element}を展開する'
  collapse: '{element}を折りたたむ'
  expectExpanded: '{element}が展開されていることを確認する'
  expectExpanded.not: '{element}が展開されていないことを確認する'
  expectVisible: '{element}が表示されていることを確認する'
  expectVisible.not: '{element}が表示されていないことを確認する'
  expectHidden: '{element}が非表示であることを確認する'
  expectHidden.not: '{element}が非表示でないことを確認する'
  expectAttached: '{element}が存在することを確認する'
  expectAttached.not: '{element}が存在しないことを確認する'
  expectEnabled: '{element}が有効であることを確認する'
  expectEnabled.not: '{element}が有効でないことを確認する'
  expectDisabled: '{element}が無効であることを確認する'
  expectDisabled.not: '{element}が無効でないことを確認する'
  expectEditable: '{element}が編集できることを確認する'
  expectEditable.not: '{element}が編集できないことを確認する'
  expectChecked: '{element}にチェックが入っていることを確認する'
  expectChecked.not: '{element}にチェックが入っていないことを確認する'
  expectFocused: '{element}にフォーカスがあることを確認する'
  expectFocused.not: '{element}にフォーカスがないことを確認する'
  expectInViewport: '{element}が表示領域内にあることを確認する'
  expectInViewport.not: '{element}が表示領域内にないことを確認する'
  expectEmpty: '{element}が空であることを確認する'
  expectEmpty.not: '{element}が空でないことを確認する'
  expectText: '{element}のテキストが{value}であることを確認する'
  expectText.not: '{element}のテキストが{value}でないことを確認する'
  expectContains: '{element}のテキストが{value}を含むことを確認する'
  expectContains.not: '{element}のテキストが{value}を含まないことを確認する'
  expectMatches: '{element}がパターン{pattern}に一致することを確認する'
  expectMatches.not: '{element}がパターン{pattern}に一致しないことを確認する'
  expectSee: '{value}が表示されていることを確認する'
  expectSee.not: '{value}が表示されていないことを確認する'
  expectNumber: '{element}が{value}{comparison}であることを確認する'
  expectNumber.not: '{element}が{value}{comparison}でないことを確認する'
  compareNumbers: 数値{number}が{value}{comparison}であることを確認する
  compareNumbers.not: 数値{number}が{value}{comparison}でないことを確認する
  expectAttribute:
    - '{element}の属性{name}が{value}であることを確認する'
    - '{element}に属性{name}があることを確認する'
  expectAttribute.not:
    - '{element}の属性{name}が{value}でないことを確認する'
    - '{element}に属性{name}がないことを確認する'
  expectClass: '{element}にクラス{value}があることを確認する'
  expectClass.not: '{element}にクラス{value}がないことを確認する'
  expectStyle: '{element}のスタイル{name}が{value}であることを確認する'
  expectStyle.not: '{element}のスタイル{name}が{value}でないことを確認する'
  expectAccessibleName: '{element}のアクセシブルな名前が{value}であることを確認する'
  expectAccessibleName.not: '{element}のアクセシブルな名前が{value}でないことを確認する'
  expectAccessibleDescription: '{element}のアクセシブルな説明が{value}であることを確認する'
  expectAccessibleDescription.not: '{element}のアクセシブルな説明が{value}でないことを確認する'
  expectRole: '{element}のロールが{value}であることを確認する'
  expectRole.not: '{element}のロールが{value}でないことを確認する'
  expectRows: '{element}が{count}行であることを確認する'
  expectRows.not: '{element}が{count}行でないことを確認する'
  expectCount: '{element}の表示数が{count}個であることを確認する'
  expectCount.not: '{element}の表示数が{count}個でないことを確認する'
  expectTable: '{element}の行が次のとおりであることを確認する'
  expectTable.not: '{element}の行が次のとおりでないことを確認する'
  expectSorted:
    - '{element}が{column}の{order}に並んでいることを確認する'
    - '{element}が{column}の順に並んでいることを確認する'
  expectSorted.not:
    - '{element}が{column}の{order}に並んでいないことを確認する'
    - '{element}が{column}の順に並んでいないことを確認する'
  findRow: '{next}をクリックして{element}を探す'
  upload: '{element}に{file}をアップロードする'
  expectDownload: ファイル{name}がダウンロードされることを確認する
  expectDownload.not: ファイル{name}がダウンロードされないことを確認する
  expectDownloadContains: ダウンロードしたファイル{name}が{value}を含むことを確認する
  expectDownloadContains.not: ダウンロードしたファイル{name}が{value}を含まないことを確認する
  expectDownloadRows: ダウンロードしたファイル{name}に次の行が含まれることを確認する
  expectDownloadRows.not: ダウンロードしたファイル{name}に次の行が含まれないことを確認する
  acceptDialog: ダイアログを承認する
  dismissDialog: ダイアログをキャンセルする
  answerDialog: ダイアログに{value}と答える
  expectDialog: ダイアログのメッセージが{value}であることを確認する
  expectDialog.not: ダイアログのメッセージが{value}でないことを確認する
  switchToNewTab: 新しいタブに切り替える
  switchToPreviousTab: 前のタブに切り替える
  closeTab: タブを閉じる
  expectTabs: ブラウザのタブが{count}個であることを確認する
  expectTabs.not: ブラウザのタブが{count}個でないことを確認する
  setViewport: ウィンドウを{width}×{height}ピクセルにする
  useDevice: デバイス{name}を使う
  useLocale: ロケール{name}を使う
  useTimeZone: タイムゾーン{name}を使う
  setColorScheme: 配色を{scheme}にする
  setLocation: 位置を緯度{latitude}、経度{longitude}にする
  grantPermission: '{permission}の権限を許可する'
  revokePermissions: すべての権限を取り消す
  fixClock: 時計を{time}に固定する
  skipTime: 時間を{count}{unit}進める
  setCookie: クッキー{name}を{value}に設定する
  clearCookies: クッキーを消去する
  expectCookie:
    - クッキー{name}が{value}であることを確認する
    - クッキー{name}が存在することを確認する
  expectCookie.not:
    - クッキー{name}が{value}でないことを確認する
    - クッキー{name}が存在しないことを確認する
  setStorage: ローカルストレージの{name}を{value}に設定する
  expectStorage:
    - ローカルストレージの{name}が{value}であることを確認する
    - ローカルストレージの{name}が存在することを確認する
  expectStorage.not:
    - ローカルストレージの{name}が{value}でないことを確認する
    - ローカルストレージの{name}が存在しないことを確認する
  expectNoConsoleErrors: コンソールにエラーがないことを確認する
  expectNoConsoleErrors.not: コンソールにエラーがあることを確認する
  remember: '{value}を{name}として記憶する'
  rememberText: '{element}のテキストを{name}として記憶する'
  rememberValue: '{element}の値を{name}として記憶する'
  rememberNumber: "{element}の数値を{name}として記憶する"
  rememberUrl: アドレスを{name}として記憶する
  expectEqual: 値{actual}が{value}であることを確認する
  expectEqual.not: 値{actual}が{value}でないことを確認する
  signInAs: '{role}としてサインインする'
  clickHolding: '{key}を押しながら{element}をクリックする'
  tap: '{element}をタップする'
  dragBy: '{element}を{x}, {y}だけドラッグする'
  whenever: '{element}が表示されるたびに'
  reloadUntil: '次が成り立つまでページを再読み込みする'
  scrollUntil: '次が成り立つまで{element}をスクロールする'
  fillText: '{element}に次のテキストを入力する'
  uploadMany: '{element}に次のファイルをアップロードする'
  setSessionStorage: 'セッションストレージの{name}を{value}に設定する'
  sendGraphQL: '{url}に次のGraphQLクエリを送信する'
  stayAtRedirects: 'リダイレクトに従わない'
  followEmailLink: 'メール内のリンク{text}を開く'
  rememberEmailCode: 'メール内のコードを{name}として記憶する'
  expectDisappear: '{element}が消えることを確認する'
  expectDisappear.not: '{element}が消えないことを確認する'
  expectExists: '{element}が存在することを確認する'
  expectExists.not: '{element}が存在しないことを確認する'
  expectSeeIn: '{element}に{value}が表示されていることを確認する'
  expectSeeIn.not: '{element}に{value}が表示されていないことを確認する'
  expectTitleContains: 'ページのタイトルが{value}を含むことを確認する'
  expectTitleContains.not: 'ページのタイトルが{value}を含まないことを確認する'
  expectDialogContains: 'ダイアログが{value}を含むことを確認する'
  expectDialogContains.not: 'ダイアログが{value}を含まないことを確認する'
  expectRowsAtLeast: '{element}が{count}行以上であることを確認する'
  expectRowsAtLeast.not: '{element}が{count}行以上でないことを確認する'
  expectRowsAtMost: '{element}が{count}行以下であることを確認する'
  expectRowsAtMost.not: '{element}が{count}行以下でないことを確認する'
  expectSomeRows: '{element}が次の行を含むことを確認する'
  expectSomeRows.not: '{element}が次の行を含まないことを確認する'
  expectEveryRow: '{element}のどの行も{value}を含むことを確認する'
  expectEveryRow.not: '{element}のどの行も{value}を含まないことを確認する'
  expectColumn: "{element}に列{name}があることを確認する"
  expectColumn.not: "{element}に列{name}がないことを確認する"
  expectEveryCell: "{element}の{column}のすべてのセルが{value}であることを確認する"
  expectEveryCell.not: "{element}の{column}のどのセルも{value}でないことを確認する"
  expectClipboard: 'クリップボードが{value}を含むことを確認する'
  expectClipboard.not: 'クリップボードが{value}を含まないことを確認する'
  expectEmailContains: 'メールが{value}を含むことを確認する'
  expectEmailContains.not: 'メールが{value}を含まないことを確認する'
  expectEmailSubject: メールの件名に{value}が含まれることを確認する
  expectEmailSubject.not: メールの件名に{value}が含まれないことを確認する
  expectEmail:
    - '{address}宛てに件名{subject}のメールが届くことを確認する'
    - '{address}宛てにメールが届くことを確認する'
  expectEmail.not:
    - '{address}宛てに件名{subject}のメールが届かないことを確認する'
    - '{address}宛てにメールが届かないことを確認する'
  expectSessionStorage:
    - 'セッションストレージの{name}が{value}であることを確認する'
    - 'セッションストレージの{name}が存在することを確認する'
  expectSessionStorage.not:
    - 'セッションストレージの{name}が{value}でないことを確認する'
    - 'セッションストレージの{name}が存在しないことを確認する'
  afterwards: 終了後
  screenshot:
    - '{name}という名前でスクリーンショットを撮る'
    - スクリーンショットを撮る
  sendRequest:
    - '{url}に{body}を付けて{method}リクエストを送る'
    - '{url}に{method}リクエストを送る'
  setRequestHeader: リクエストヘッダー{name}を{value}に設定する
  expectStatus: レスポンスのステータスが{status}であることを確認する
  expectStatus.not: レスポンスのステータスが{status}でないことを確認する
  expectHeader: レスポンスヘッダー{name}が{value}であることを確認する
  expectHeader.not: レスポンスヘッダー{name}が{value}でないことを確認する
  expectHeaderContains: レスポンスヘッダー{name}が{value}を含むことを確認する
  expectHeaderContains.not: レスポンスヘッダー{name}が{value}を含まないことを確認する
  expectField:
    - レスポンスのフィールド{path}が{value}であることを確認する
    - レスポンスのフィールド{path}が存在することを確認する
  expectField.not:
    - レスポンスのフィールド{path}が{value}でないことを確認する
    - レスポンスのフィールド{path}が存在しないことを確認する
  expectItems: レスポンスのフィールド{path}の項目が{count}件であることを確認する
  expectItems.not: レスポンスのフィールド{path}の項目が{count}件でないことを確認する
  expectBody:
    - レスポンスが{value}を含むことを確認する
    - レスポンスが次の内容を含むことを確認する
  expectBody.not:
    - レスポンスが{value}を含まないことを確認する
    - レスポンスが次の内容を含まないことを確認する
  expectSchema: レスポンスがスキーマ{file}に適合することを確認する
  expectSchema.not: レスポンスがスキーマ{file}に適合しないことを確認する
  pollField: リクエストを繰り返し、レスポンスのフィールド{path}が{value}であることを確認する
  pollField.not: リクエストを繰り返し、レスポンスのフィールド{path}が{value}でないことを確認する
  pollStatus: リクエストを繰り返し、レスポンスのステータスが{status}であることを確認する
  pollStatus.not: リクエストを繰り返し、レスポンスのステータスが{status}でないことを確認する
  rememberField: レスポンスのフィールド{path}を{name}として記憶する
  mock:
    - '{url}への{method}リクエストにステータス{status}とファイル{file}で応答する'
    - '{url}への{method}リクエストにファイル{file}で応答する'
    - '{url}への{method}リクエストにステータス{status}で応答する'
    - '{url}への{method}リクエストにモックで応答する'
  delayRequests: '{url}への{method}リクエストを{count}ミリ秒遅らせる'
  failRequests: '{url}への{method}リクエストを失敗させる'
  changeResponses: '{url}への{method}リクエストのレスポンスについて、次のフィールドを変更する'
  mockGraphQL: GraphQLの操作{name}にモックで応答する
  replayHar:
    - '{url}へのリクエストに記録{file}から応答する'
    - リクエストに記録{file}から応答する
  expectRequest: '{url}への{method}リクエストが送信されたことを確認する'
  expectRequest.not: '{url}への{method}リクエストが送信されていないことを確認する'
  mockWebSocket: WebSocket{url}をモックに置き換える
  sendWebSocketMessage: WebSocketから{message}を送信させる
  expectWebSocketMessage: WebSocketが{message}を受信したことを確認する
  expectWebSocketMessage.not: WebSocketが{message}を受信していないことを確認する
  expectLook:
    - '{ignored}を除き、ページの見た目が{name}と一致することを確認する'
    - 許容差{percent}パーセントで、ページの見た目が{name}と一致することを確認する
    - ページの見た目が{name}と一致することを確認する
  expectLook.not:
    - '{ignored}を除き、ページの見た目が{name}と一致しないことを確認する'
    - 許容差{percent}パーセントで、ページの見た目が{name}と一致しないことを確認する
    - ページの見た目が{name}と一致しないことを確認する
  expectElementLook:
    - '{ignored}を除き、{element}の見た目が{name}と一致することを確認する'
    - 許容差{percent}パーセントで、{element}の見た目が{name}と一致することを確認する
    - '{element}の見た目が{name}と一致することを確認する'
  expectElementLook.not:
    - '{ignored}を除き、{element}の見た目が{name}と一致しないことを確認する'
    - 許容差{percent}パーセントで、{element}の見た目が{name}と一致しないことを確認する
    - '{element}の見た目が{name}と一致しないことを確認する'
  expectStructure:
    - '{element}の構造が{name}と一致することを確認する'
    - '{element}の構造が次のとおりであることを確認する'
    - ページの構造が{name}と一致することを確認する
    - ページの構造が次のとおりであることを確認する
  expectStructure.not:
    - '{element}の構造が{name}と一致しないことを確認する'
    - '{element}の構造が次のとおりでないことを確認する'
    - ページの構造が{name}と一致しないことを確認する
    - ページの構造が次のとおりでないことを確認する
  expectAccessible:
    - '{rules}を除き、ページがレベル{level}でアクセシブルであることを確認する'
    - ページがレベル{level}でアクセシブルであることを確認する
    - '{rules}を除き、ページがアクセシブルであることを確認する'
    - ページがアクセシブルであることを確認する
  expectAccessible.not:
    - '{rules}を除き、ページがレベル{level}でアクセシブルでないことを確認する'
    - ページがレベル{level}でアクセシブルでないことを確認する
    - '{rules}を除き、ページがアクセシブルでないことを確認する'
    - ページがアクセシブルでないことを確認する
  expectElementAccessible:
    - '{rules}を除き、{element}がレベル{level}でアクセシブルであることを確認する'
    - '{element}がレベル{level}でアクセシブルであることを確認する'
    - '{rules}を除き、{element}がアクセシブルであることを確認する'
    - '{element}がアクセシブルであることを確認する'
  expectElementAccessible.not:
    - '{rules}を除き、{element}がレベル{level}でアクセシブルでないことを確認する'
    - '{element}がレベル{level}でアクセシブルでないことを確認する'
    - '{rules}を除き、{element}がアクセシブルでないことを確認する'
    - '{element}がアクセシブルでないことを確認する'
  expectNextFocus: Tabキーでフォーカスが{element}から{next}へ移ることを確認する
  expectNextFocus.not: Tabキーでフォーカスが{element}から{next}へ移らないことを確認する
  tabThrough: Tabキーで次の要素を順にたどる
  expectMetric: '{metric}が{limit}未満であることを確認する'
  expectMetric.not: '{metric}が{limit}未満でないことを確認する'
  expectBudgets: ページが次のバジェットを満たすことを確認する
  expectBudgets.not: ページが次のバジェットを満たさないことを確認する
  expectPageBudgets: '{page}ページがバジェットを満たすことを確認する'
  expectPageBudgets.not: '{page}ページがバジェットを満たさないことを確認する'
  expectDuration: 直前のステップの所要時間が{limit}ミリ秒未満であることを確認する
  expectDuration.not: 直前のステップの所要時間が{limit}ミリ秒未満でないことを確認する
  throttleNetwork: ネットワークを{speed}にする
  throttleCpu: CPUを{count}倍遅くする
  goOffline: オフラインにする
  goOnline: オンラインにする
  expectWorker: サービスワーカーが{state}であることを確認する
  expectWorker.not: サービスワーカーが{state}でないことを確認する
  updateWorker: サービスワーカーの更新を確認する
  expectUpdateWaiting: サービスワーカーの更新が待機していることを確認する
  expectUpdateWaiting.not: サービスワーカーの更新が待機していないことを確認する
  expectUpdateActive: サービスワーカーの更新が適用されていることを確認する
  expectUpdateActive.not: サービスワーカーの更新が適用されていないことを確認する
  expectCached: キャッシュ{name}に{url}があることを確認する
  expectCached.not: キャッシュ{name}に{url}がないことを確認する
  clearCache:
    - キャッシュ{name}を消去する
    - すべてのキャッシュを消去する
  expectManifest: マニフェストのフィールド{path}が{value}であることを確認する
  expectManifest.not: マニフェストのフィールド{path}が{value}でないことを確認する
  expectIcon: マニフェストにサイズ{size}のアイコンがあることを確認する
  expectIcon.not: マニフェストにサイズ{size}のアイコンがないことを確認する
  offerInstall: ブラウザにアプリのインストールを提案させる
  expectInstallPrompt: インストールの案内が表示されたことを確認する
  expectInstallPrompt.not: インストールの案内が表示されていないことを確認する
  push: プッシュメッセージ{message}を届ける
  expectNotification: 通知{value}が表示されていることを確認する
  expectNotification.not: 通知{value}が表示されていないことを確認する
  expectSync: バックグラウンド同期{tag}が保留中であることを確認する
  expectSync.not: バックグラウンド同期{tag}が保留中でないことを確認する

words:
  quote: 「{text}」
  stop: '{sentence}。'
  heading: '{sentence}：'
  where: '{page}ページで、{sentence}'
  within: '{time}以内に、{sentence}'
  soft: '{sentence}（満たさなくても続行する）'
  notAutomated: '{sentence}（未自動化）'
  mocksOff: '{sentence}（無効）'
  seconds: '{count}秒'
  milliseconds: '{count}ミリ秒'
  for: '{value}の{element}'
  near: "{value}の近くの{element}"
  nth: "{count}番目の{element}"
  last: 最後の{element}
  in: '{container}の{element}'
  row: '{container}の{value}の行'
  rowContaining: "{container}の{value}を含む行"
  rowNumber: '{container}の{value}行目'
  firstRow: '{container}の最初の行'
  lastRow: '{container}の最後の行'
  cell: '{container}の{value}セル'
  header: "{container}の{value}の列見出し"
  node: "{container}の{value}"
  tickBox: "{container}のチェックボックス"
  hidden: 非表示の値
  secret: シークレット{name}
  totp: '{name}のワンタイムパスワード'
  feature: 機能
  rule: ルール
  scenario: シナリオ
  outline: シナリオアウトライン
  examples: 例
  onPage: '{page}ページ'
  scenarios: シナリオ{count}件
  features: 機能{count}件
  narrative: ナラティブ
  scenariosView: シナリオ
  pagesView: ページ
  contents: 機能
  search: 検索
  tag: タグ
  page: ページ
  result: 結果
  all: すべて
  showing: '{total}件中{shown}件'
  noMatch: 該当するシナリオはありません。検索語や絞り込みを減らしてください。
  showMore: さらに表示
  showEarlier: 前のシナリオを表示
  foldAll: キーワードを折りたたむ
  darkTheme: ダークテーマ
  linkTo: '{name}へのリンク'
  passed: 成功
  failed: 失敗
  flaky: 不安定
  skipped: スキップ
  notReached: 未到達
  interrupted: 中断
  attempt: '{number}回目'
  trace: トレース
  screenshot: スクリーンショット
  expected: 期待値
  actual: 実際
  difference: 差分
  journeys: ページ遷移
  journeysHint: 矢印はページ間の移動を表します。通るシナリオが多いほど太くなります。
  usedElements: 要素{total}個中{used}個を使用
  used: 使用済み
  neverUsed: 未使用
  audit: 成功したが、何も証明していない可能性があるもの
  openAll: "キーワードを開く"
  ran: "{total} 件中 {ran} 件のシナリオを実行"
  suite: "スイート {name}"
  environment: "環境 {name}"
  commit: "コミット {id}"
  uncommitted: "未コミットの変更あり"
  whatFailed: "失敗したもの"
  andMore: "ほか {count} 件"
  newlyFailing: "新たに失敗"
  fixed: "修正済み"
  unsteady: "最近不安定"
  history: "最近の結果: {results}"
  eachRow: "各行"
  blankPage: "ページは空白でした。"

  fromCauses: "{outcomes}、原因 {count} 件"
  appsFault: "アプリ側の不具合のようです。"
  suitesFault: "テスト側の問題のようです。名前が合わなくなっています。"
  unclearFault: "アプリとテストのどちらの問題かは分かりません。"
  countFailed: "失敗 {count} 件"
  countFlaky: "不安定 {count} 件"
  countNotRun: "未実行 {count} 件"
  repeat: "繰り返し {number}"
  quarantined: "隔離中"
  setUp: "準備(すべてのシナリオの前に一度)"
  after: "直前の操作: {sentence}"
  runFailed: "実行は失敗"
  requirementsView: "要件"
  knownBug: "既知の不具合"
  draft: "未自動化"
  manual: "手動"
  switchedOff: "無効"
  automated: "自動化済み"
  notRun: "未実行"
  failsAsExpected: "このシナリオは既知の不具合を示します。@fail タグの想定どおりに失敗します。"
  noRun: "実行結果なし: このページはシナリオが何を確認するかを示すもので、合否は示しません。"
  onEachPage: "例の各ページで"
  rules: "ルール"
  tickets: "チケット"
  featuresAndRules: "機能とそのルール"
  requirementsNotCovered: "未カバーの要件 {count}"
  noScenario: "シナリオがありません。"
  noScenarioFor: "シナリオなし: {name}"
  leftOut: "選択されなかったシナリオ: {count}"
  met: "達成"
  broken: "未達成"
  unreliable: "不安定"
  covered: "カバー済み"
  partlyCovered: "一部カバー"
  notCovered: "未カバー"
  partlyRun: "一部実行"
  metMeans: "すべてのシナリオが成功しました。"
  brokenMeans: "失敗したシナリオがあります。"
  knownBugMeans: "失敗すると分かっているシナリオがあります。"
  unreliableMeans: "不安定または隔離中のシナリオがあります。"
  coveredMeans: "すべてのシナリオが自動化されています。"
  partlyCoveredMeans: "実行されるシナリオのない部分があります。"
  notCoveredMeans: "実行されるシナリオがありません。"
  notRunMeans: "今回はシナリオが実行されませんでした。"
  partlyRunMeans: "実行されたものは成功しましたが、すべては実行されていません。"
  or: "{others} または {last}"
  andMoreExamples: "{title}（ほか {count} 件の例）"
choices:
  equal to: と同じ
  greater than: より大きい値
  less than: 未満
  at least: 以上
  at most: 以下
  ascending: 昇順
  descending: 降順
  light: ライト
  dark: ダーク
  geolocation: 位置情報
  notifications: 通知
  camera: カメラ
  microphone: マイク
  clipboard-read: クリップボード読み取り
  clipboard-write: クリップボード書き込み
  background-sync: バックグラウンド同期
  midi: MIDI
  storage-access: ストレージアクセス
  second: 秒
  seconds: 秒
  minute: 分
  minutes: 分
  hour: 時間
  hours: 時間
  day: 日
  days: 日
  all: すべての
  load time: 読み込み時間
  DOM ready time: DOM構築時間
  bytes: バイト数
  request count: リクエスト数
  slow 4G: 低速4G
  fast 4G: 高速4G
  unthrottled: 制限なし
  registered: 登録済み
  active: アクティブ
  in control: 制御中
  document bytes: ドキュメントのバイト数
  document request count: ドキュメントのリクエスト数
  script bytes: スクリプトのバイト数
  script request count: スクリプトのリクエスト数
  stylesheet bytes: スタイルシートのバイト数
  stylesheet request count: スタイルシートのリクエスト数
  image bytes: 画像のバイト数
  image request count: 画像のリクエスト数
  font bytes: フォントのバイト数
  font request count: フォントのリクエスト数
  media bytes: メディアのバイト数
  media request count: メディアのリクエスト数
  fetch bytes: フェッチのバイト数
  fetch request count: フェッチのリクエスト数

reasons:
  "No dialog opened. Put this step right after the one that opens the dialog.": "ダイアログが開きませんでした。このステップは、ダイアログを開くステップの直後に置いてください。"
  "There was no dialog.": "ダイアログはありませんでした。"
  "The dialog {0} has no field to answer in. Accept or dismiss it.": "ダイアログ {0} には入力欄がありません。承認するか閉じてください。"
  "containing {0}": "{0} を含む"
  "A box is set to \"yes\" or \"no\", not to \"{0}\".": "チェックボックスには \"yes\" か \"no\" を指定します。\"{0}\" は使えません。"
  "The browser is at {0}, without the page's ready element.": "ブラウザーは {0} にありますが、ページの準備完了を示す要素がありません。"
  "{0}, without the page's ready element": "{0}（準備完了を示す要素なし）"
  "{0} selected": "{0} が選択済み"
  "with {0}": "{0} あり"
  "no options": "選択肢なし"
  "A count is a whole number from 0.": "個数は 0 以上の整数です。"
  "at least {0}": "{0}以上"
  "at most {0}": "{0}以下"
  "A list has no columns. Write one cell per row.": "リストに列はありません。1 行に 1 セルを書いてください。"
  "these {0}": "これらの {0}"
  "a hidden value": "非表示の値"
  "text that does not show": "表示されていないテキスト"
  "visible": "表示されている"
  "hidden": "表示されていない"
  "gone": "消えている"
  "attached": "存在する"
  "not on the page": "ページにない"
  "on the page": "ページにある"
  "enabled": "有効"
  "disabled": "無効"
  "This is not a field, so it is neither editable nor read-only.": "入力欄ではないため、編集可能でも読み取り専用でもありません。"
  "editable": "編集可能"
  "read-only": "読み取り専用"
  "checked": "チェック済み"
  "focused": "フォーカスあり"
  "not focused": "フォーカスなし"
  "in the viewport": "表示範囲内"
  "outside the viewport": "表示範囲外"
  "empty": "空"
  "There is no other tab to go back to.": "戻れるタブがありません。"
  "No new tab opened.": "新しいタブは開きませんでした。"
  "matching /{0}/": "/{0}/ に一致"
  "{0} on the page": "ページ上に {0}"
  "{0} frames have such an element. Add the right one to the page file with \"kind: frame\", and put the element inside it.": "{0} 個のフレームに該当する要素があります。正しいフレームを \"kind: frame\" でページファイルに追加し、要素をその中に入れてください。"
  "what the page shows": "ページの表示内容"
  "No page is open: this tab is blank, or its page could not be loaded.": "ページが開いていません。タブが空か、ページを読み込めませんでした。"
  "The page does not answer. It is busy, or still on its way to another address.": "ページが応答しません。処理中か、別のアドレスへ移動中です。"
  "The page is on its way to another address.": "ページは別のアドレスへ移動中です。"
  "The tab in use has been closed. Put \"I switch to the previous tab\" before this step.": "使用中のタブは閉じられました。このステップの前に \"I switch to the previous tab\" を置いてください。"
  ", so nothing can be said of what is in it": "（そのため中身については判断できません）"
  "{0} is on the page, but is not visible{1}.": "{0}はページにありますが、表示されていません{1}。"
  "{0} was not found{1}.{2}": "{0}が見つかりません{1}。{2}"
  " The closest thing on the page is the {0} \"{1}\".": "ページ上で最も近いのは「{1}」（{0}）です。"
  "{0} The browser is at {1}": "{0}ブラウザーの現在のアドレス: {1}"
  " The closest row is \"{0}\".": "最も近い行は「{0}」です。"
  " There are no rows.": "行はありません。"
  " The rows are: {0}{1}.": "行は次のとおりです: {0}{1}。"
  "{0} was not found, but the page shows \"{1}\", which differs only in case or punctuation. If that is meant, write it so.": "{0}は見つかりませんが、大文字小文字や句読点だけが違う「{1}」があります。これを指すなら、そのとおりに書いてください。"
  "\"{0}\" has no column \"{1}\".{2}": "「{0}」に「{1}」という列はありません。{2}"
  "\"{0}\" stands in the \"{1}\" column of \"{2}\", and its rows are named by another. Add \"key: {3}\" to it in the page file.": "「{0}」は「{2}」の「{1}」列にありますが、行の名前は別の列で決まります。ページファイルに \"key: {3}\" を追加してください。"
  "A row of \"{0}\" shows \"{1}\" beside other text. Make the element that holds just its name the \"key:\".": "「{0}」の行では「{1}」が他のテキストと並んでいます。名前だけを持つ要素を \"key:\" にしてください。"
  "Cells of \"{0}\" span several rows, so a column cannot name its rows. Name the row by its number, or make an element its \"key:\".": "「{0}」には複数行にまたがるセルがあるため、列で行を指定できません。行番号を使うか、要素を \"key:\" にしてください。"
  "No row of \"{0}\" has the element that its \"key:\" names. Correct that element's locator.": "「{0}」のどの行にも \"key:\" の要素がありません。その要素のロケーターを直してください。"
  "\"{0}\" shows text, but no list items or table rows. Say what its rows are with \"row:\" in the page file.": "「{0}」にはテキストがありますが、リスト項目も表の行もありません。ページファイルの \"row:\" で行を指定してください。"
  "\"{0}\" says that it is still loading.": "「{0}」はまだ読み込み中です。"
  "The rows of \"{0}\" are still moving.": "「{0}」の行はまだ動いています。"
  "This was not so.": "そうではありませんでした。"
  "{0} was not found.": "{0}が見つかりません。"
  "{0} matches {1} elements, and a step needs exactly one. Make its locator more specific.": "{0}に該当する要素が {1} 個あります。ステップには 1 個だけ必要です。ロケーターを絞り込んでください。"
  "{0} is not one row: {1} rows match. Name the row by its number, or give the list a \"key:\" that tells its rows apart.": "{0}に該当する行が {1} 行あります。行番号を使うか、行を区別できる \"key:\" を指定してください。"
  "{0} was not found, so nothing can be said of what is in it.": "{0}が見つからないため、中身については判断できません。"
  "The frame around {0} has gone.": "{0}を含むフレームがなくなりました。"
  "{0} is on the page, but is not visible.": "{0}はページにありますが、表示されていません。"
  "A dialog ({0}) said \"{1}\", and no step answers it. Add \"I accept the dialog\" or \"I dismiss the dialog\" after the step that opens it.": "ダイアログ（{0}）「{1}」に応答するステップがありません。開くステップの後に \"I accept the dialog\" か \"I dismiss the dialog\" を追加してください。"
  "Roles need a browser that can open further contexts, and this one is persistent.": "ロールには別のコンテキストを開けるブラウザーが必要ですが、このブラウザーは永続コンテキストです。"
  "{0}\nExpected: {1}": "{0}\n期待: {1}"
  "The value is not the expected one.": "値が期待と異なります。"
  "Expected: {0}\nActual:   {1}": "期待: {0}\n実際: {1}"
  "There was nothing to read.": "読み取れるものがありませんでした。"
  "not {0}": "「{0}」ではない"
  "{0} does not say whether it is checked. Point its locator at the box itself, or give it a kind with \"isChecked\".": "{0}はチェック状態を示していません。ロケーターをボックス自体に向けるか、\"isChecked\" を持つ種類を指定してください。"
  "A radio button is unchecked by checking another.": "ラジオボタンは、別のものを選ぶことで解除します。"
  "{0} was clicked, and is still {1}.": "{0}をクリックしましたが、{1} のままです。"
  "{0} shows no radio buttons or tabs that can be read. Give it a kind with \"choose\" and \"chosen\".": "{0}には読み取れるラジオボタンやタブがありません。\"choose\" と \"chosen\" を持つ種類を指定してください。"
  "{0} shows only {1}, and its options do not say which are chosen.": "{0}には {1} しか表示されず、どの選択肢が選ばれているか分かりません。"
  "{0} was opened, and shows no options.": "{0}を開きましたが、選択肢がありません。"
  "{0} is disabled, so its options cannot be seen.": "{0}は無効のため、選択肢を確認できません。"
  "There is no option {0}.{1}": "選択肢 {0} はありません。{1}"
  "This select takes only one option.": "この選択欄では 1 つしか選べません。"
  "{0} is disabled.": "{0}は無効です。"
  "The option {0} is disabled.": "選択肢 {0} は無効です。"
  "{0} was chosen, and {1} shows {2}.": "{0} を選びましたが、{1}の表示は {2} です。"
  "nothing as chosen": "未選択"
  "another value": "別の値"
  "is empty": "空です"
  "{0} did not take this value: it {1}. If that is what the scenario tests, check its value in a later step.": "{0}はこの値を受け付けませんでした（{1}）。それを確かめるシナリオなら、後のステップで値を確認してください。"
  "The field did not take this value. Whatever it displays, write it as {0}.": "入力欄はこの値を受け付けませんでした。表示にかかわらず {0} の形式で書いてください。"
  "{0} does not tell one value within its range. Point its locator at one thumb, or give it a kind with \"slide\" and \"value\".": "{0}は範囲内の値を 1 つに定めていません。ロケーターを 1 つのつまみに向けるか、\"slide\" と \"value\" を持つ種類を指定してください。"
  "{0} holds several fields, so it has no one value. Point its locator at one of them.": "{0}には複数の入力欄があり、値が 1 つに定まりません。ロケーターをどれか 1 つに向けてください。"
  "Something else covers the element.": "別のものが要素を覆っています。"
  "The element is disabled.": "要素は無効です。"
  "The element is read-only.": "要素は読み取り専用です。"
  "The element did not stop moving.": "要素の動きが止まりませんでした。"
  "The field takes a plain number, with a point before decimals and no thousands marks.": "この欄には、小数点にピリオドを使い、桁区切りのない数値を入力します。"
  "Nothing answers at this address. Start the app, or check baseURL and webServer in the config.": "このアドレスは応答しません。アプリを起動するか、設定の baseURL と webServer を確認してください。"
  "The page cannot be loaded while offline.": "オフラインではページを読み込めません。"
  "1 row": "1 行"
  "{0} rows": "{0} 行"
  "1 time": "1 回"
  "{0} times": "{0} 回"
  "{0} has a class that says \"disabled\", but can still be clicked. Check it with: should have class \"disabled\"": "{0} には \"disabled\" というクラスがありますが、まだクリックできます。次のステップで確認してください: should have class \"disabled\""
  "{0} shows no items that can be read, and nothing says that a click would open it. Point its locator at the button or at the list.": "{0} には読み取れる項目がなく、クリックで開くという手がかりもありません。ロケーターをボタンかリストに向けてください。"
  "{0} does not show what is chosen. Check what the choice does, or give it a kind with \"chosen\".": "{0} は何が選ばれているかを示していません。選択の結果を確認するか、\"chosen\" を持つ種類を指定してください。"
  "{0} shows {1}, but not as one of the lines that were taken for its options. Give it a kind with \"options\".": "{0} には {1} が表示されていますが、選択肢として読んだ行には含まれていません。\"options\" を持つ種類を指定してください。"
  "{0} is not open, and there is no button of its name.": "{0} は開いておらず、同じ名前のボタンもありません。"
  "{0} is full of controls, and a click would land on one. Name the one that is meant.": "{0} は操作部品で埋まっており、クリックするとそのどれかに当たります。対象の部品を指定してください。"
  "{0} is behind a dialog, so its options cannot be seen.": "{0} はダイアログの背後にあるため、選択肢を確認できません。"
  "{0} shows no list under the pointer, and was not clicked, since nothing says that a click would open one. If it does, click it in a step of its own.": "{0} はポインターを重ねてもリストを表示せず、クリックで開くという手がかりもないため、クリックしませんでした。クリックで開く場合は、別のステップでクリックしてください。"
  "{0} is behind a dialog, where nobody could use it. Close the dialog first.": "{0} はダイアログの背後にあり、操作できません。先にダイアログを閉じてください。"
  "The page shows \"{0}\", which differs only in letter case. If that is meant, write it so. If it is not, say where to look, or use \"should not contain text\".": "ページには \"{0}\" と表示されており、違いは大文字と小文字だけです。これを指すならそのとおりに書いてください。違う場合は、探す場所を指定するか \"should not contain text\" を使ってください。"
  "\nThese are there, the nearest first. If one of them is meant, paste its line into the page file:": "\nページには次のものがあります（近い順）。該当するものがあれば、その行をページファイルに貼り付けてください:"
  "\nEach of these lines finds one of them:": "\n次の各行で、そのうちの一つが見つかります:"
  "{0} was not found, but something of the kind \"{1}\" shows those words. If that is meant, change the kind in the page file. If it is not, give \"{2}\" a locator that tells them apart, such as a testId.": "{0} は見つかりませんでしたが、種類が \"{1}\" の要素に同じ言葉が表示されています。これを指すならページファイルの種類を変えてください。違う場合は、testId など区別できるロケーターを \"{2}\" に指定してください。"
  "{0} was not found, but those words show at or beside something that could be it. If that is meant, write:\n  {1}\nIf it is not, give \"{2}\" a locator that tells them apart, such as a testId.": "{0} は見つかりませんでしたが、該当しそうな要素の上か隣に同じ言葉が表示されています。これを指すなら次のように書いてください:\n  {1}\n違う場合は、testId など区別できるロケーターを \"{2}\" に指定してください。"
  "\"{0}\" is drawn on a canvas or in a closed shadow root, where no step can read it. Compare a screenshot.": "\"{0}\" はキャンバスか閉じたシャドウルートに描かれており、ステップでは読み取れません。スクリーンショットを比較してください。"
  "The click was made, but the server did not answer it in time. If it is only slow, raise \"actionTimeout\" under \"use\" in the config.": "クリックは行われましたが、サーバーが時間内に応答しませんでした。遅いだけなら、設定の \"use\" にある \"actionTimeout\" を増やしてください。"
  "The row is not on this page, and no page could be turned. {0}": "この行は現在のページになく、ページを進められませんでした。{0}"
  "a picture": "画像"
  "{0} has no text, but shows a picture. To check its text alone, write: should have text \"\"": "{0} にテキストはありませんが、画像が表示されています。テキストだけを確認するには次のように書いてください: should have text \"\""
  "{0} answered with status {1}.": "{0} はステータス {1} を返しました。"
  "Opening the {0} page led to {1}.": "{0} ページを開くと {1} に移動しました。"
  "The page is blank after an error in a script.": "スクリプトのエラーの後、ページが空白のままです。"
  "{0} What is missing there proves nothing. If this is the page that the scenario expects, first check something that it shows.": "{0} そこに無いことは何の証明にもなりません。これが想定どおりのページなら、先に表示されているものを確認してください。"
  "\"{0}\" has a row \"{1}\" that may be data, or only a notice or a heading. Say what its rows are with \"row:\" in the page file, as in: row: { css: \"li.item\" }": "\"{0}\" の行 \"{1}\" は、データなのか、お知らせや見出しなのか判断できません。ページファイルの \"row:\" で行を指定してください。例: row: { css: \"li.item\" }"
  "\"{0}\" stands in a row that the list has not drawn. Name that row, as in: the \"{1}\" row of \"…\"": "\"{0}\" は、リストがまだ描画していない行にあります。その行を指定してください。例: the \"{1}\" row of \"…\""
  "The rows are there, but a cell shows more than the step says. {0}": "行はありますが、セルにはステップに書かれた以上の内容が表示されています。{0}"
  "{0} could not be loaded.": "{0} を読み込めませんでした。"
  "The page shows this amount only with a minus sign, as \"{0}\". If that is meant, write it so.": "ページにはこの金額がマイナス記号付きの \"{0}\" としてのみ表示されています。これを指すならそのとおりに書いてください。"
  "{0} is a picture that is still loading.": "{0}は読み込み中の画像です。"
  "a picture that did not load": "読み込めなかった画像"
  "an entry that is not a complete number or date": "数値や日付として不完全な入力"
  "\"{0}\" shows only grey bars, which stand in for rows that have not loaded.": "「{0}」には、未読み込みの行の代わりの灰色のバーしか表示されていません。"
  "the loading of {0}": "{0} の読み込み"
  "the request {0}": "リクエスト {0}"
  "the end of the stream {0}": "ストリーム {0} の終了"
  "a reply on the socket {0}": "ソケット {0} の応答"
  "a timer of {0} ms": "{0} ミリ秒のタイマー"
  "an animation": "アニメーション"
  "an answer from {0}": "{0} からの応答"
  "the page's own scripts": "ページのスクリプト"
  "Gave up waiting for {0}.": "{0}を待つのをやめました。"
  "{0} could not be confirmed. {1}": "{0}を確認できませんでした。{1}"
  "{0} shows an entry that is not a complete number or date, and the browser does not let it be read. Check that it is not empty, or what the app says to it.": "{0}には数値や日付として不完全な入力があり、ブラウザーはそれを読み取らせません。空でないこと、またはアプリの反応を確認してください。"
  "The page is still on its way to {0}.": "ページはまだ {0} へ移動中です。"
  "The request {0} is still being delayed. To test a loading state, first check something that shows.": "リクエスト {0} はまだ遅延中です。読み込み中の状態をテストするには、先に表示されているものを確認してください。"
  "It came after the last action, so the step does not wait for it to go. If it is meant to come and go, first expect it to show, or add \"within 5 seconds\", or use \"should disappear\".": "直前の操作の後に現れたため、消えるのを待ちません。現れてから消えるのが正しい場合は、先に表示を確認するか、\"within 5 seconds\" を付けるか、\"should disappear\" を使ってください。"
  "It was so at first, until a write to the server failed.": "最初はそのとおりでしたが、その後サーバーへの書き込みが失敗しました。"
  "It was so while the page was still busy, and is not any more.": "ページの処理中はそのとおりでしたが、今は違います。"
  "Earlier: {0}": "これより前: {0}"
  "The focus is on nothing that takes text. Name the field, as in: I type \"…\" in \"Search\"": "フォーカスが文字を入力できる場所にありません。次のようにフィールドを指定してください: I type \"…\" in \"Search\""
  "\nOr say in the step which is meant, as in: {0}": "\nまたは、どれを指すかをステップで指定してください。例: {0}"
  " \"{0}\" shows {1}.": " 「{0}」には {1} が表示されています。"
  "\"{0}\" does not show, so nothing is near it.": "「{0}」が表示されていないため、その近くの要素もありません。"
  "\"{0}\" shows no nodes that can be read, or draws only some of them.": "「{0}」には読み取れるノードがないか、一部しか描画されていません。"
  "\"{0}\" shows, but seems to belong to other words than \"{1}\". Say which is meant by its row or its place, as in: the first \"{2}\"": "「{0}」は表示されていますが、「{1}」とは別の語句に属するようです。行か順番で指定してください。例: the first \"{2}\""
  "\"{0}\" stands in a list that draws only some of its rows, so its place cannot be counted. Name its row.": "「{0}」は一部の行しか描画しないリストの中にあるため、順番を数えられません。行を指定してください。"
  "A calendar takes one day, with no time. Write it as 2025-03-01.": "カレンダーには時刻のない日付を1つ指定します。2025-03-01 の形で書いてください。"
  "A row of \"{0}\" has \"{1}\" only inside a longer word. If that row is meant, write the whole word.": "「{0}」の行には「{1}」が長い単語の一部としてだけ含まれています。その行を指す場合は単語全体を書いてください。"
  "Only {0} of {1} cells have the text {2}. The others have: {3}": "{1} 個のセルのうち {0} 個だけがテキスト {2} です。その他: {3}"
  "The calendar does not offer {0}.": "カレンダーでは {0} を選べません。"
  "The calendar of {0} shows {1}, and could not be turned further.": "{0} のカレンダーは {1} を表示しており、それ以上めくれませんでした。"
  "The item {0} shows no submenu.": "項目 {0} にサブメニューは表示されません。"
  "The page shows {0}, but not as a whole error of this field, which has: {1}. To check the words alone, write: I should see {2}": "ページに {0} は表示されていますが、この欄のエラー全体ではありません。この欄のエラー: {1}。語句だけを確認するには: I should see {2}"
  "There are no rows.": "行がありません。"
  "There is an option {0}, but only a menu or a tree takes a path.": "選択肢 {0} はありますが、パスを指定できるのはメニューとツリーだけです。"
  "There is no item {0}.{1}": "項目 {0} はありません。{1}"
  "invalid": "入力エラーあり"
  "no error": "エラーなし"
  "optional": "任意"
  "required": "必須"
  "valid": "入力エラーなし"
  "{0} could not be collapsed.": "{0} を折りたためませんでした。"
  "{0} could not be expanded.": "{0} を展開できませんでした。"
  "{0} does not show, and may be below \"{1}\", which is collapsed. For an action, write its path, as in \"{2} > …\". Before a check, expand that branch.": "{0} は表示されておらず、折りたたまれた「{1}」の下にある可能性があります。操作では「{2} > …」のようにパスを書いてください。確認の前にはその枝を展開してください。"
  "{0} has more columns than it has drawn, and those cannot be read.": "{0} には描画されていない列があり、それらは読み取れません。"
  "{0} has no label in {1}.": "{0} のラベルは {1} にありません。"
  "The label for {0} in {1} is {2}.": "{0} のラベルは {1} では {2} です。"
  "{0} has no nodes below it.": "{0} の下にノードはありません。"
  "{0} has no option {1}, and made no tag of it.": "{0} に選択肢 {1} はなく、タグも作られませんでした。"
  "{0} has {1} checkboxes. Name the one that is meant.": "{0} にはチェックボックスが {1} 個あります。どれかを指定してください。"
  "{0} in every cell": "すべてのセルが {0}"
  "{0} is not one row: {1} rows contain those words. Give more of the row's words.": "{0} は1行に定まりません。{1} 行がその語句を含みます。行の語句をもっと指定してください。"
  "{0} is read-only, and a click on it opened no calendar that can be read.": "{0} は読み取り専用で、クリックしても読み取れるカレンダーは開きませんでした。"
  "{0} shows no headers.": "{0} に見出しは表示されていません。"
  "{0} took no dropped file, and a click on it opened no file chooser.": "{0} はドロップしたファイルを受け取らず、クリックしてもファイル選択は開きませんでした。"
  "{0} was clicked, and is not selected.": "{0} をクリックしましたが、選択されていません。"
  "{0} was clicked, and opened no file chooser.": "{0} をクリックしましたが、ファイル選択は開きませんでした。"
  "\"{0}\" shows, but not as a label with a value beside it. Give it a locator, such as a testId.": "「{0}」は表示されていますが、値が隣にあるラベルではありません。testId などのロケーターを指定してください。"
  "{0} shows no tags that can be read. For what is typed in it, use \"should have value\".": "{0} には読み取れるタグがありません。入力した内容には \"should have value\" を使ってください。"
  "Nothing answers at {0} ({1}: {2}).": "{0} から応答がありません({1}: {2})。"
  "{0} has not been answered.": "{0} にはまだ応答がありません。"
  "{0} failed with no answer ({1}).": "{0} は応答のないまま失敗しました({1})。"
  "{0} was answered with status {1}: {2}.": "{0} はステータス {1} を返しました: {2}。"
  "{0} was answered with status {1}.": "{0} はステータス {1} を返しました。"
  "A script of the page threw {0} ({1}).": "ページのスクリプトが {0} を投げました({1})。"
  "A script of the page threw {0}.": "ページのスクリプトが {0} を投げました。"
  "{0} Of its kind, the page has {1}, which no page file lists.": "{0} 同じ種類の {1} がありますが、どのページファイルにも載っていません。"
  "Opening {0} led to {1}.": "{0} を開くと {1} に移動しました。"
  "The address changed from {0} to {1}.": "アドレスが {0} から {1} に変わりました。"
  "The app said {0}.": "アプリは {0} と表示しました。"
  "The field {0} has the error {1}.": "フィールド {0} にエラー {1} があります。"
  "A field has the error {0}.": "あるフィールドにエラー {0} があります。"
  "Since the last action:": "直前の操作以降:"
  "Since the page opened:": "ページを開いて以降:"
  "And {0} more.": "ほか {0} 件。"
  "The scenario ran out of time during this step.": "このステップの途中でシナリオが時間切れになりました。"
  "The page at {0} is blank.": "{0} のページは空白です。"
  "Actual: {0}": "実際: {0}"
  "There are fewer than two rows with a value, so they have no order.": "値のある行が2行未満のため、順序がありません。"
  "The order of mixed units, or of dates or numbers that can be read in two ways, such as {0}, cannot be told. Use \"should have these rows\".": "単位が混在する値や、{0} のように二通りに読める日付・数値の順序は判定できません。\"should have these rows\" を使ってください。"
  "The values are in order, but cells with none stand between them.": "値は順に並んでいますが、間に値のないセルがあります。"
  "axe has no rule \"{0}\".{1}": "axe にルール \"{0}\" はありません。{1}"
  "a {0} element": "{0} 要素"
  "a {0} element{1}{2}": "{0} 要素{1}{2}"
  " that says \"{0}\"": "（テキスト「{0}」）"
  "{0} broken": "{0} に違反"
  "accessible at WCAG level {0}": "WCAG レベル {0} でアクセシブル"
  "No request has been sent. Put \"I send a GET request to …\" before this step.": "リクエストが送信されていません。このステップの前に \"I send a GET request to …\" を置いてください。"
  "The response has status {0}, so what it lacks proves nothing. If that is expected, first check its status.": "レスポンスのステータスが {0} のため、含まれていないことは何の証明にもなりません。想定どおりなら、先にステータスを確認してください。"
  "The response has a body that is not JSON: {0}": "レスポンスの本文が JSON ではありません: {0}"
  "There is {0}": "{0}"
  "This field is not a list: {0}": "このフィールドはリストではありません: {0}"
  "The response has no such header.{0}": "レスポンスにそのヘッダーはありません。{0}"
  "{0} Its status is {1}.": "{0} ステータスは {1} です。"
  "The response (status {0}) has {1}": "レスポンス（ステータス {0}）: {1}"
  "Only a page on HTTPS or on this computer can read the clipboard.": "クリップボードを読めるのは、HTTPS またはこのコンピューター上のページだけです。"
  "free of errors": "エラーがない"
  "no errors": "エラーなし"
  "The download started, but failed: {0}.": "ダウンロードは始まりましたが、失敗しました: {0}。"
  "No file {0} was downloaded. There was {1}.": "ファイル {0} はダウンロードされませんでした。実際: {1}。"
  "no download": "ダウンロードなし"
  "{0} is not of the format that its name says, so what it lacks proves nothing. If that is expected, first check something that it contains.": "{0} は名前が示す形式ではないため、含まれていないことは何の証明にもなりません。想定どおりなら、先に含まれているものを確認してください。"
  "The text of {0} cannot be read for certain: {1}.": "{0} のテキストを確実には読めません: {1}。"
  "a download named {0}": "{0} という名前のダウンロード"
  "There is no inbox. Add \"mail: { port: 2525 }\" to the config, and have the app send its mail there.": "受信箱がありません。設定に \"mail: { port: 2525 }\" を追加し、アプリがそこへメールを送るようにしてください。"
  "The inbox closed during this scenario, so mail may have been lost.": "このシナリオの途中で受信箱が閉じたため、メールが失われた可能性があります。"
  "No email has been expected. Put \"an email to … should arrive\" before this step.": "待っているメールがありません。このステップの前に \"an email to … should arrive\" を置いてください。"
  "an email to {0}{1}": "{0} 宛てのメール{1}"
  " with the subject {0}": "（件名 {0}）"
  "no email to this address": "このアドレス宛てのメールなし"
  "Not all of the email can be read: {0}.": "メールの一部を読めません: {0}。"
  "The email has no link {0}.{1}": "メールにリンク {0} はありません。{1}"
  "The email has several links {0}, which lead to different addresses.": "メールにはリンク {0} が複数あり、行き先が異なります。"
  "The link {0} leads to {1}, which is no web address.": "リンク {0} の行き先 {1} はウェブアドレスではありません。"
  "The email must have one run of 4 to 8 digits, and it has {0}.": "メールには4～8桁の数字がちょうど1つ必要です。実際: {0}。"
  "The response from {0} has no \"{1}\" to change.": "{0} からのレスポンスに、変更する \"{1}\" がありません。"
  "the {0} page": "{0} ページ"
  "{0} does not hold exactly one number.": "{0} に含まれる数値がちょうど1つではありません。"
  "{0} may be {1}. Give the page a \"lang\", set the locale, or compare its text.": "{0} は {1} の可能性があります。ページに \"lang\" を付けるか、ロケールを設定するか、テキストで比較してください。"
  "{0} does not hold exactly one number, or has a sign or a multiplier that leaves it in doubt.": "{0} に含まれる数値がちょうど1つではないか、符号や倍数のために確定できません。"
  "This page cannot have a service worker. Open one over HTTPS or on localhost.": "このページはサービスワーカーを持てません。HTTPS または localhost のページを開いてください。"
  "registered but not active": "登録済みだが有効ではない"
  "in control": "制御中"
  "not in control": "制御していない"
  "an update is waiting": "更新が待機中"
  "no update is waiting": "待機中の更新なし"
  "no service worker": "サービスワーカーなし"
  "{0} cannot take a service worker offline. Tag the scenario @browser:chromium.": "{0} はサービスワーカーをオフラインにできません。シナリオに @browser:chromium を付けてください。"
  "There is no service worker to update.": "更新するサービスワーカーがありません。"
  "an update waiting": "待機中の更新"
  "No update was found. Put \"I check for a service worker update\" before this step, once the worker has changed.": "更新が見つかりません。ワーカーの変更後、このステップの前に \"I check for a service worker update\" を置いてください。"
  "the update in control": "更新版が制御中"
  "no such cache; there are: {0}": "そのキャッシュはありません。あるもの: {0}"
  "an empty cache": "空のキャッシュ"
  "There is no cache \"{0}\".": "キャッシュ \"{0}\" はありません。"
  "There are no budgets. Add \"budgets:\" to the page file.": "予算がありません。ページファイルに \"budgets:\" を追加してください。"
  "{0} (budget {1}{2})": "{0}（予算 {1}{2}）"
  "{0} under {1}{2}": "{0} が {1}{2} 未満"
  "No step has run before this one.": "このステップの前に実行されたステップがありません。"
  "{0} ms (budget {1} ms)": "{0} ms（予算 {1} ms）"
  "under {0} ms": "{0} ms 未満"
  "slow the network": "ネットワークを遅くする"
  "slow the CPU": "CPU を遅くする"
  "\"{0}\" cannot be held.": "\"{0}\" は押したままにできません。"
  "the attribute {0}": "属性 {0}"
  "no such attribute": "その属性なし"
  "the class {0}": "クラス {0}"
  "\"{0}\" is not a CSS property.": "\"{0}\" は CSS プロパティではありません。"
  "It is not set, but {0} is. Write that name.": "設定されていませんが、{0} は設定されています。その名前を書いてください。"
  "not set": "未設定"
  "It is not set.": "設定されていません。"
  "{0} storage belongs to a site. Open a page first.": "{0} ストレージはサイトに属します。先にページを開いてください。"
  ", and {0} more": "、ほか {0} 件"
  "Baselines need Playwright Test. Run this scenario with `readthrough run` or playwright-bdd.": "ベースラインには Playwright Test が必要です。このシナリオは `readthrough run` か playwright-bdd で実行してください。"
  "A scenario that is known to fail records no baseline.": "失敗すると分かっているシナリオはベースラインを記録しません。"
  "There is no baseline {0}. Record it with `readthrough run --update-snapshots`, or take it from this run with `readthrough accept`. Then look at it, and commit it.": "ベースライン {0} がありません。`readthrough run --update-snapshots` で記録するか、`readthrough accept` でこの実行から取り込み、内容を見てからコミットしてください。"
  "{0} is neither CSV nor XLSX, so it has no rows.": "{0} は CSV でも XLSX でもないため、行がありません。"
  "{0} cannot be read. {1}": "{0} を読めません。{1}"
  "{0} has no column {1}.{2}": "{0} に列 {1} はありません。{2}"
  "{0} has several columns {1}.": "{0} には列 {1} が複数あります。"
  "{0} unpacks to more than {1} MB, which is too much to read.": "{0} は展開すると {1} MB を超えるため、読めません。"
  "its archives are nested too deeply": "アーカイブの入れ子が深すぎます"
  "{0} cannot be read: {1}": "{0} を読めません: {1}"
  "it is an office document, which splits its words among tags": "単語がタグで分割されるオフィス文書です"
  "page {0}": "{0} ページ目"
  "{0} has no text, and may be a scan": "{0} にはテキストがなく、スキャン画像の可能性があります"
  "{0} has a font whose letters cannot be told": "{0} には文字を判別できないフォントがあります"
  "{0} has a stamp": "{0} にはスタンプがあります"
  "it is an XFA form": "XFA フォームです"
  "it has files attached": "添付ファイルがあります"
  "it has these letters, but apart or in another order": "同じ文字はありますが、離れているか順序が異なります"
  "it is binary, or in an unknown encoding": "バイナリか、不明なエンコーディングです"
  "its encoding had to be guessed": "エンコーディングを推測する必要がありました"
  "it has this text, but escaped or with other spaces": "このテキストはありますが、エスケープされているか空白が異なります"
  "it has a formula whose value was not saved": "値が保存されていない数式があります"
  "a cell shows this text in some regions only": "一部の地域でのみ、セルにこのテキストが表示されます"
  "no field \"{0}\".": "フィールド \"{0}\" がありません。"
  "no field \"{0}\".{1}": "フィールド \"{0}\" がありません。{1}"
  "The body has an integer that is too long to be held against \"multipleOf\".": "本文に、\"multipleOf\" と照合するには長すぎる整数があります。"
  "a body that fits the schema": "スキーマに合う本文"
  "one that fits": "合っている"
  "A list has the expected items, but in another order: {0}": "リストに期待した項目はありますが、順序が異なります: {0}"
  "Another step of this run has recorded \"{0}\", and this looks different. Give each its own name.": "この実行の別のステップが \"{0}\" を記録しており、見た目が異なります。それぞれに別の名前を付けてください。"
  "It looks like its baseline.": "ベースラインと同じ見た目です。"
  "It does not look like its baseline. The report has the expected, actual and diff images. If the change is meant, run `readthrough accept`, or run again with --update-snapshots.": "ベースラインと見た目が異なります。レポートに期待・実際・差分の画像があります。意図した変更なら、`readthrough accept` を実行するか、--update-snapshots を付けて再実行してください。"
  "it is not in the encoding that it declares": "宣言されたエンコーディングではありません"
  "only some mail programs show this text": "このテキストは一部のメールソフトでしか表示されません"
  "{0} cannot mock {1}, as the request follows a redirect. Mock {2} instead.": "リクエストがリダイレクトに続くため、{0} は {1} をモックできません。代わりに {2} をモックしてください。"
  "The rows differ (- expected, + on the page):": "行が異なります（- 期待、+ ページ上）:"
  "The table names no rows below its header, so this step could not fail.": "表の見出しの下に行がないため、このステップは失敗しようがありません。"
  "{0}The rows are:\n{1}": "{0}実際の行:\n{1}"
  "These rows are missing:\n{0}\n": "次の行がありません:\n{0}\n"
  "Only some of the rows are there. {0}": "一部の行しかありません。{0}"
  "{0} of them": "そのうち {0}"
  "Only {0} of {1} rows contain {2}. These do not: {3}": "{1} 行のうち {2} を含むのは {0} 行だけです。含まない行: {3}"
  "{0} in every row": "すべての行に {0}"
  "The expected structure is empty, so this step could not fail. Give it in a doc string, or name a baseline.": "期待する構造が空のため、このステップは失敗しようがありません。ドキュメント文字列で指定するか、ベースラインの名前を書いてください。"
  "no further such request since it was last checked": "前回の確認以降、該当するリクエストなし"
  "no such request": "該当するリクエストなし"
  "The page has opened no mocked WebSocket. Mock it before the page is opened.": "ページはモックされた WebSocket を開いていません。ページを開く前にモックしてください。"
  "no message": "メッセージなし"
  "The page links to no manifest.": "ページにマニフェストへのリンクがありません。"
  "The manifest at {0} is not JSON.": "{0} のマニフェストは JSON ではありません。"
  "The page has no active service worker.": "ページに有効なサービスワーカーがありません。"
  "{0} (says {1}, is {2})": "{0}（宣言は {1}、実際は {2}）"
  "an icon of {0}": "{0} のアイコン"
  "no icons": "アイコンなし"
  "There was no offer to install.": "インストールの提案がありませんでした。"
  "the prompt shown": "プロンプトが表示される"
  "not shown": "表示されていない"
  "receive push messages": "プッシュメッセージを受信する"
  "show notifications": "通知を表示する"
  "The page has no permission. Add \"I grant the notifications permission\".": "ページに権限がありません。\"I grant the notifications permission\" を追加してください。"
  "no notification": "通知なし"
  "register a background sync": "バックグラウンド同期を登録する"
  "{0} pending": "{0} が保留中"
  "\"{0}\" is not an ARIA role.{1}": "\"{0}\" は ARIA ロールではありません。{1}"
  "A frame of the page does not load, so it cannot be audited.": "ページのフレームが読み込まれないため、検査できません。"
  "{0} has {1} parts. Write the value as it shows, or a date as 2025-03-01.": "{0} は {1} 個の部分に分かれています。表示どおりの値か、2025-03-01 の形式の日付を書いてください。"
  "{0} does not say whether it is expanded. Click it, and check what it shows.": "{0} は展開されているかどうかを示しません。クリックして、表示される内容を確認してください。"
  "{0} was clicked, and does not say that it is {1}.": "{0} をクリックしましたが、{1} の状態になりません。"
  "{0} is not visible.": "{0} は表示されていません。"
  "{0} went away while its options were being read.": "選択肢を読んでいる間に {0} が消えました。"
  "This step finds a row of a list or table.": "このステップはリストまたは表の行を探します。"
  "{0} has no rows.": "{0} には行がありません。"
  "The row is on none of the {0}.": "その行はどこにもありません（{0}）。"
  "The row is not on page {0}, and the rows did not change after the click.": "その行は {0} ページ目になく、クリック後も行は変わりませんでした。"
  "A slider is set to a number.": "スライダーには数値を設定します。"
  "The slider has no position {0}: it stops at {1}.": "スライダーに位置 {0} はありません。{1} で止まります。"
  "{0} does not say where it stands. Give it a kind with \"slide\" and \"value\".": "{0} は現在の位置を示しません。\"slide\" と \"value\" を持つ種類を与えてください。"
  "{0} cannot {1}. Tag the scenario @browser:chromium.": "{0} は{1}ことができません。シナリオに @browser:chromium を付けてください。"
  "Tag the scenario @browser:chromium-full, or list that browser in its suite.": "シナリオに @browser:chromium-full を付けるか、スイートにそのブラウザーを指定してください。"
  "{0} cannot {1}. {2}": "{0} は{1}ことができません。{2}"
  "Chromium's headless shell cannot {0}. {1}": "Chromium のヘッドレスシェルは{0}ことができません。{1}"
  "\"{0}\" needs a base URL. Set \"baseURL\" in the config, or run with --base-url.": "\"{0}\" にはベース URL が必要です。設定に \"baseURL\" を書くか、--base-url を付けて実行してください。"
  "A row or column cannot be named by empty text.": "行や列を空のテキストで指定することはできません。"
  "Rows are counted from 1, so there is no row \"{0}\".": "行は1から数えるため、行 \"{0}\" はありません。"
  "The list has no end in sight after {0} rows. Narrow it down first.": "リストは {0} 行を過ぎても終わりません。先に絞り込んでください。"
  "The list went away while its rows were being read.": "行を読んでいる間にリストが消えました。"
  "The list did not draw its rows after the first {0}, when it was scrolled to them.": "スクロールしても、リストは最初の {0} 行より後を描画しませんでした。"
  "Several rows contain \"{0}\". Give more of the row's words.": "複数の行に \"{0}\" が含まれています。その行の語をもっと書いてください。"
  "The list changed while it was being scrolled.": "スクロール中にリストが変わりました。"
  "it is malformed ({0})": "形式が不正です（{0}）"
  "it is encrypted or sealed": "暗号化または封印されています"
  "it has attachments and no text": "添付ファイルだけで本文がありません"
  "its transfer encoding is no standard one": "転送エンコーディングが標準のものではありません"
  "{0} does not report {1}. Tag the scenario @browser:chromium.": "{0} は {1} を報告しません。シナリオに @browser:chromium を付けてください。"
  " It needs a click or a key press first.": "先にクリックかキー入力が必要です。"
  "The page never reported {0}, or it never stopped loading.{1}": "ページが {0} を報告しなかったか、読み込みが終わりませんでした。{1}"
  "The page is not ready: its \"{0}\" is not visible.": "ページの準備ができていません。\"{0}\" が表示されていません。"
  "\"{0}\" is not a number.": "\"{0}\" は数値ではありません。"
  "What was remembered as \"{0}\" has no field \"{1}\".": "\"{0}\" として記憶した値にフィールド \"{1}\" はありません。"
  "\"{0}\" has no value, because the step that remembers it did not finish.": "記憶するステップが完了しなかったため、\"{0}\" には値がありません。"
  "{0} is not set. Set it in the environment or in .env.": "{0} が設定されていません。環境変数か .env に設定してください。"
  "The scenario was cut off during this step.": "このステップの途中でシナリオが中断されました。"
  "Signing in failed: {0}": "サインインに失敗しました: {0}"
  "1 rule": "ルール 1 件"
  "{0} rules": "ルール {0} 件"
  "1 item": "1 項目"
  "{0} items": "{0} 項目"
  "1 tab": "1 個のタブ"
  "{0} tabs": "{0} 個のタブ"
  "1 page": "1 ページ"
  "{0} pages": "{0} ページ"
  "1 scenario": "1 件のシナリオ"
  "{0} scenarios": "{0} 件のシナリオ"
  "1 change": "1 件の変更"
  "{0} changes": "{0} 件の変更"
  "1 failure": "1 件の失敗"
  "{0} failures": "{0} 件の失敗"
  "1 way": "1 点"
  "{0} ways": "{0} 点"
  "active": "有効"
  "none": "なし"
  "expanded": "展開済み"
  "collapsed": "折りたたみ済み"
  "nothing": "なし"
  "shown": "表示された"
  "set": "設定済み"
  "there": "存在する"
  " Did you mean \"{0}\"?": "\"{0}\" のことですか？"
  " and {0} more": "ほか {0} 件"
  " Known: {0}{1}.": "既知のもの: {0}{1}。"
  "No longer checked: {0}": "確認されなくなりました: {0}"
  "The other: {0}": "もう一方: {0}"
  "A check is gone that another may cover: {0} {1}": "別の確認で代えられるかもしれない確認がなくなりました: {0} {1}"
  "Now checked: {0}": "確認されるようになりました: {0}"
  "A new check cannot fail: {0}": "新しい確認は失敗しようがありません: {0}"
  "A check now compares something with itself, and so cannot fail": "確認が同じもの同士を比べるようになり、失敗しようがありません"
  "The steps now use other data than this check looks for": "ステップが使うデータが、この確認の探すものと異なるようになりました"
  "A check is now soft, so the scenario goes on when it fails": "確認がソフトになり、失敗してもシナリオが続きます"
  "A check is now repeated until it holds": "確認が、成り立つまで繰り返されるようになりました"
  "A check has an easier time limit, of {0} s": "確認の制限時間が {0} 秒に緩められました"
  "A check now waits for something to go: {0}": "確認が、消えるのを待つようになりました: {0}"
  "A check accepts more": "確認が受け入れる範囲が広がりました"
  "A check is stricter": "確認が厳しくなりました"
  "A check expects something else": "確認が別のことを期待しています"
  "A check now follows other steps, and no longer this one: {0}": "確認の前のステップが変わり、次のステップがなくなりました: {0}"
  "A check no longer follows this step, which is gone: {0}": "確認の前にあった次のステップがなくなりました: {0}"
  "A check now comes before this step, which it used to follow: {0}": "確認が、これまで先にあった次のステップより前になりました: {0}"
  "A check now comes after this step, which used to follow it: {0}": "確認が、これまで後にあった次のステップより後になりました: {0}"
  "This step now comes later among those before a check: {0}": "確認の前にある次のステップの順番が後ろになりました: {0}"
  "A new step comes before a check, and may be what makes it pass: {0}": "確認の前に新しいステップが入り、それだけで確認が通る可能性があります: {0}"
  "A value is now remembered at another moment: {0}": "値を記憶する時点が変わりました: {0}"
  "A real request is now mocked": "実際のリクエストがモックされるようになりました"
  "A request is no longer mocked": "リクエストがモックされなくなりました"
  "A failure is no longer tried": "失敗のケースが試されなくなりました"
  "A mock now answers otherwise": "モックの応答が変わりました"
  "A mock now stands in for more requests": "モックが置き換えるリクエストが増えました"
  "More of a response is now faked": "レスポンスの偽装される部分が増えました"
  "Other fields of a response are now faked": "レスポンスの別のフィールドが偽装されるようになりました"
  "A mock now stands in for other requests": "モックが別のリクエストを置き換えるようになりました"
  "A check now runs under an easier condition": "確認がより易しい条件で行われます"
  "A check now runs under a harder condition": "確認がより厳しい条件で行われます"
  "A delay now applies to other requests": "遅延が別のリクエストに適用されます"
  "A check now runs under another condition": "確認が別の条件で行われます"
  "A row of examples was removed: {0}.": "例の行が削除されました: {0}。"
  "A scenario was removed.": "シナリオが削除されました。"
  "A scenario that did not run now runs.": "実行されていなかったシナリオが実行されるようになりました。"
  "A scenario was added.": "シナリオが追加されました。"
  "A row of examples now repeats another, and this one is no longer tried: {0}.": "例の行が別の行と同じになり、次の行は試されなくなりました: {0}。"
  "A scenario now repeats another, and its own steps are no longer tried.": "シナリオが別のシナリオと同じになり、元のステップは試されなくなりました。"
  "The data value {0}": "データの値 {0}"
  "row {0}": "{0} 行目"
  "and {0} more": "ほか {0} 件"
  "The labels file {0}": "ラベルファイル {0}"
  "The file {0}": "ファイル {0}"
  "The baseline \"{0}\"{1}": "ベースライン \"{0}\"{1}"
  "{0} was added.": "{0} が追加されました。"
  "{0} was removed.": "{0} が削除されました。"
  " The app is now accepted if it looks like the new one, so look at both.": "アプリは新しいものと同じ見た目なら合格するので、両方を見てください。"
  "{0} was replaced.{1}": "{0} が置き換えられました。{1}"
  "{0} asks for less.": "{0} の要求が減りました。"
  "{0} has changed, and expects something else.": "{0} が変更され、別のことを期待しています。"
  "{0} asks for more.": "{0} の要求が増えました。"
  "{0} has changed, but asks for the same.": "{0} は変更されましたが、要求は同じです。"
  "{0} has changed.": "{0} が変更されました。"
  "{0} could not be judged, so look below": "{0}は判定できなかったため、以下を見てください"
  " Besides that, {0} to review.": "ほかに {0}がレビューを要します。"
  "Weaker: the suite now proves less, in {0}.{1}": "弱化: スイートが証明する内容が {0}で減りました。{1}"
  "Needs review: the suite may now prove less, after {0} to what it expects.": "要レビュー: 期待に {0}があり、スイートが証明する内容が減った可能性があります。"
  "Stronger in {0}, but {1}.": "{0}で強化されましたが、{1}。"
  "Stronger: the suite now proves more.": "強化: スイートが証明する内容が増えました。"
  "Different: no check was removed or loosened.": "変更: 削除または緩和された確認はありません。"
  "No change in behaviour.": "動作に変更はありません。"
  "The same change in several scenarios": "複数のシナリオに共通する変更"
  "{0} added": "追加 {0}"
  "{0} removed": "削除 {0}"
  "{0} renamed": "名前変更 {0}"
  "{0} changed": "変更 {0}"
  "These changes lie outside the steps of the scenarios.": "これらの変更はシナリオのステップの外にあります。"
  "1 more change did not fit. `readthrough diff` shows them all.": "ほか 1 件の変更は収まりませんでした。`readthrough diff` ですべて表示できます。"
  "{0} more changes did not fit. `readthrough diff` shows them all.": "ほか {0} 件の変更は収まりませんでした。`readthrough diff` ですべて表示できます。"
  "Needs review": "要レビュー"
  "Reaches {0}:": "{0}に影響します:"
  "\"{0}\" on the {1} page was renamed to \"{2}\".": "{1} ページの \"{0}\" の名前が \"{2}\" に変わりました。"
  "The {0} page was renamed to {1}.": "{0} ページの名前が {1} に変わりました。"
  "The share of any picture that may differ from its approved baseline": "画像がベースラインと異なってよい割合"
  "The number of pixels that may differ from a baseline": "ベースラインと異なってよいピクセル数"
  "The tolerance for a colour that differs from its baseline": "ベースラインと異なる色の許容度"
  "{0} is now {1}, where it was {2}.": "{0}が {2} から {1} になりました。"
  "Accessibility is now checked at level {0}, where it was {1}.": "アクセシビリティの確認レベルが {1} から {0} になりました。"
  "The accessibility rule \"{0}\" is now left out.": "アクセシビリティのルール \"{0}\" が除外されました。"
  "The accessibility rule \"{0}\" is now checked.": "アクセシビリティのルール \"{0}\" が確認されるようになりました。"
  "Every check now waits up to {0} s, where it was {1} s.": "各確認の待ち時間の上限が {1} 秒から {0} 秒になりました。"
  "The problem \"{0}\" no longer stops a run.": "問題 \"{0}\" で実行が止まらなくなりました。"
  "The scenarios no longer run in \"{0}\".": "シナリオが \"{0}\" で実行されなくなりました。"
  "The browsers and devices that the scenarios run in have changed.": "シナリオを実行するブラウザーとデバイスが変わりました。"
  "The setting \"{0}\" has changed. An engineer should look.": "設定 \"{0}\" が変更されました。エンジニアが確認してください。"
  "Every scenario": "すべてのシナリオ"
  "An action{0}": "操作{0}"
  "Opening a page{0}": "ページを開く操作{0}"
  "The suite \"{0}\" was renamed to \"{1}\".": "スイート \"{0}\" の名前が \"{1}\" に変わりました。"
  "There is a new suite, \"{0}\".": "新しいスイート \"{0}\" があります。"
  "The suite \"{0}\" {1}": "スイート \"{0}\" {1}"
  "is gone.": "がなくなりました。"
  "no longer runs a scenario.": "がシナリオを実行しなくなりました。"
  "now runs a scenario.": "がシナリオを実行するようになりました。"
  "now retries a failure {0}, where it was {1}.": "の失敗時の再試行が {1} から {0} になりました。"
  "now uses mocks in place of real requests.": "が実際のリクエストの代わりにモックを使うようになりました。"
  "now uses real requests in place of mocks.": "がモックの代わりに実際のリクエストを使うようになりました。"
  "no longer runs in {0}.": "が {0} で実行されなくなりました。"
  "now runs in {0}.": "が {0} で実行されるようになりました。"
  "now runs in another environment.": "が別の環境で実行されるようになりました。"
  "now runs each scenario {0}, where it was {1}.": "の各シナリオの実行回数が {1} から {0} になりました。"
  "now accepts a scenario that passes only on a retry.": "が、再試行でのみ成功するシナリオを受け入れるようになりました。"
  "now fails on a scenario that passes only on a retry.": "が、再試行でのみ成功するシナリオで失敗するようになりました。"
  "now runs in a random order.": "がランダムな順序で実行されるようになりました。"
  "no longer runs in a random order.": "がランダムな順序で実行されなくなりました。"
  "now stops after {0}.": "が {0}の後で停止するようになりました。"
  "no longer stops early.": "が途中で停止しなくなりました。"
  "Only the scenarios marked for it run now, and all others no longer do.": "印の付いたシナリオだけが実行され、ほかは実行されなくなりました。"
  "A scenario is now a known bug: it is expected to fail, and no run is red for it.": "シナリオが既知の不具合になりました。失敗が想定され、実行全体は失敗になりません。"
  "A scenario is no longer expected to fail.": "シナリオの失敗が想定されなくなりました。"
  "A scenario": "シナリオ"
  "A scenario is now manual, and no longer runs.": "シナリオが手動になり、実行されなくなりました。"
  "A scenario is now a draft, and no longer runs.": "シナリオが下書きになり、実行されなくなりました。"
  "A scenario is skipped, and no longer runs.": "シナリオがスキップされ、実行されなくなりました。"
  "A scenario has left quarantine, so its failure counts again.": "シナリオの隔離が解除され、失敗が再び数えられます。"
  "until {0}": "{0} まで"
  "with no end date": "無期限"
  "A scenario is now in quarantine {0}, so its failure no longer fails a run.": "シナリオが隔離され（{0}）、失敗しても実行全体は失敗になりません。"
  "A scenario's quarantine is longer: it now lasts {0}.": "シナリオの隔離が延びました（{0}）。"
  "A scenario's quarantine is shorter: it now lasts {0}.": "シナリオの隔離が短くなりました（{0}）。"
  "A failure is now retried {0}, where it was {1}.": "失敗時の再試行が {1} から {0} になりました。"
  "any time": "無制限"
  "{0} may now take {1}, where it had {2}.": "{0}の制限時間が {2} から {1} になりました。"
  "The column {0} of {1}": "{1} の列 {0}"
  "The {0} {1}": "{0}（{1}）"
  "{0} was renamed to {1}.": "{0} の名前が {1} に変わりました。"
  "An engineer should look.": "エンジニアが確認してください。"
  "{0} has changed. {1}": "{0} が変更されました。{1}"
  "The code of the keyword \"{0}\"": "キーワード \"{0}\" のコード"
  "The code in {0}": "{0} のコード"
  "The code that works a \"{0}\" has changed. {1}": "\"{0}\" を操作するコードが変更されました。{1}"
  "A hidden value, such as a password, has changed. {0}": "パスワードなどの非表示の値が変更されました。{0}"
  "\"{0}\" on the {1} page": "{1} ページの \"{0}\""
  "{0} is now left out when pictures are compared.": "{0} が画像の比較から除外されました。"
  "{0} is no longer left out when pictures are compared.": "{0} が画像の比較から除外されなくなりました。"
  "{0} is found in another way.": "{0} の探し方が変わりました。"
  "{0} Steps only expect it to be absent, so none fails if that way is wrong.": "{0} ステップは存在しないことしか期待しないため、探し方が誤っていても失敗しません。"
  "Something else now tells that the {0} page is ready. {1}": "{0} ページの準備完了を示す要素が変わりました。{1}"
  "Is manual, and does not run.": "手動のため、実行されません。"
  "Is a draft, and does not run.": "下書きのため、実行されません。"
  "Is skipped, and does not run.": "スキップされ、実行されません。"
  "Is expected to fail.": "失敗が想定されています。"
  "The set-up": "セットアップ"
  "Signing in as \"{0}\"": "\"{0}\" としてのサインイン"
  "The keyword \"{0}\"": "キーワード \"{0}\""
  "The description of the scenario {0}": "シナリオ {0} の説明"
  "rule {0}": "ルール {0}"
  "feature {0}": "機能 {0}"
  "The {0}": "{0}"
  "The {0} was renamed to {1}.": "{0} の名前が {1} に変わりました。"
  "The description of the {0}": "{0} の説明"
  "No scenario covers the {0} any more.": "{0} をカバーするシナリオがなくなりました。"
  "The {0} was removed.": "{0} が削除されました。"
  "There is a new {0}{1}.": "新しい{0} があります{1}。"
  ", which no scenario covers": "（カバーするシナリオはありません）"
  "{0} has new wording.": "{0} の表現が変わりました。"
  "{0} now says something else.": "{0} の内容が変わりました。"
  "Different: {0}.": "変更: {0}。"
  "Scenarios: {0}.": "シナリオ: {0}。"
  "Weaker": "弱化"
  "Stronger": "強化"
  "Changed": "変更"
  "Renamed": "名前変更"
  "Removed": "削除"
  "Added": "追加"
  "Before": "変更前"
  "After": "変更後"
  "What this change does": "この変更の影響"
  " in \"{0}\"": "（\"{0}\"）"
  "Address: {0}": "アドレス: {0}"
  "The first such check: {0}": "該当する最初の確認: {0}"
  "The same checks now follow other data, or further steps.": "同じ確認の前に、別のデータや追加のステップが入りました。"
  "A scenario is gone, but others now make all its checks.": "シナリオはなくなりましたが、その確認はすべて別のシナリオが行います。"
  "Every scenario now follows another set-up.": "すべてのシナリオの前に行うセットアップが変わりました。"
  "Such a request was sent, but the browser does not hand over its body. Check it without the body, or check what it led to.": "該当するリクエストは送信されましたが、ブラウザーがその本文を渡しません。本文なしで確認するか、その結果を確認してください。"
  "The browser does not hand over the body of {0}, so its operation cannot be told. Mock that address instead.": "ブラウザーが {0} の本文を渡さないため、操作を判別できません。代わりにそのアドレスをモックしてください。"
  "This browser has no touch screen. Tag the scenario @browser:chromium.": "このブラウザーにはタッチスクリーンがありません。シナリオに @browser:chromium のタグを付けてください。"
  "This browser began the drag, and did not drop. Tag the scenario @browser:chromium.": "このブラウザーはドラッグを開始しましたが、ドロップしませんでした。シナリオに @browser:chromium のタグを付けてください。"
