pump: ポンプ
pressure: アツリョク
unit: bar
warning: ミズ ガ アリマセン
advice: バルブ ヲ カクニン
states: [テイシ, ウンテン]
