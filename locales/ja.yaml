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
