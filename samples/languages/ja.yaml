pump: ポンプ
pressure: アツリョク
warning: ミズ ガ アリマセン
advice: バルブ ヲ カクニン
states: [テイシ, ウンテン]
