# language: ja
機能: 方言
  シナリオ: 保存する
    前提I open the "Users" page
    もしI click "Save"
