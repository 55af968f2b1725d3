# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: ko
issue:
  title: 토큰 만료 사전 알림
  body: |
    토큰 만료되기 전에 미리 알려줬으면 좋겠어요
opening:
- intent: new
  domain: api
  questions:
  - {text: '토큰이 만료되기 며칠 전에, 몇 번 알릴까요?', why: 토큰을 바꿀 수 있는 시간이 여기에 달려 있어요.}
  - {text: '만료 알림은 어떤 방법으로 보낼까요?', why: 앱에 들어오지 않는 사용자도 알림을 볼 수 있는지가 달라져요.}
  - {text: '만료 알림은 누가 받아야 하나요?', why: 토큰을 바꿀 사람이 받지 못하면 연동이 그대로 끊겨요.}
  changes:
  - {do: add, kind: title, text: 토큰 만료 사전 알림, quotes: [토큰 만료 사전 알림]}
  - {do: add, kind: problem, text: 토큰은 90일 뒤에 만료되지만 사용자는 그 전에 안내를 받지 못한다. 만료일을 놓치면 연동 프로그램의 API 호출이 401 오류로 실패한다.}
  - {do: add, kind: approach, text: 토큰이 만료되기 전에 사용자에게 미리 알린다., quotes: [토큰 만료되기 전에 미리 알려줬으면 좋겠어요]}
  - {do: add, kind: story, text: 만료 전에 알림 받기, quotes: [토큰 만료되기 전에 미리 알려줬으면 좋겠어요]}
  - {do: add, kind: given, text: 곧 만료될 토큰을 가진 사용자가, quotes: [토큰 만료되기 전에 미리 알려줬으면 좋겠어요]}
  - {do: add, kind: when, text: 만료 알림을 열면}
  - {do: add, kind: then, text: 만료될 토큰의 이름과 만료일이 표시된다}
  - {do: add, kind: rule, keyword: MUST, text: 앱은 토큰이 만료되기 7일 전에 만료 알림을 한 번 보낸다., question: 1}
  - {do: add, kind: rule, keyword: MUST, text: 앱은 만료 알림을 이메일로 보낸다., question: 2}
  - {do: add, kind: rule, keyword: MUST, text: 앱은 토큰을 발급한 사용자에게 만료 알림을 보낸다., question: 3}
  - {do: add, kind: rule, keyword: SHOULD, text: 앱은 만료 알림에 새 토큰을 발급하는 방법을 담는다.}
  - {do: add, kind: story, text: 알림 전송 실패}
  - {do: add, kind: given, text: 만료 알림 전송에 실패한 토큰을 가진 사용자가}
  - {do: add, kind: when, text: 앱에 로그인하면}
  - {do: add, kind: then, text: 알림 전송에 실패했다는 안내와 토큰의 만료일이 표시된다}
  - {do: add, kind: rule, keyword: SHOULD, text: 앱은 전송에 실패한 만료 알림을 토큰이 만료되기 전에 다시 보낸다.}
  - {do: add, kind: edge, text: 한 사용자의 토큰 여러 개가 같은 날 만료됨, cells: [알림 하나에 모아서 알린다]}
  - {do: add, kind: edge, text: 사용자가 이미 새 토큰을 발급함, cells: [기존 토큰의 만료 알림은 그대로 보낸다]}
  - {do: add, kind: edge, text: 기능 출시 때 알림 시점이 이미 지났지만 아직 만료되지 않은 토큰이 있음, cells: [바로 만료 알림을 보낸다]}
  - {do: add, kind: no-go, text: 토큰 자동 갱신과 만료일 연장, cells: [이 기능은 만료를 미리 알리는 것만 다룬다, outside-scope]}
  alternateStory: 알림 전송 실패
  slug: token-expiry-notice
review:
- findings:
  - {persona: new_engineer, label: S1.R4, quote: 새 토큰을 발급하는 방법을 담는다, check: missing-step, text: '만료 전에 재발급 버튼을 누르면 어떻게 되는지 없어서, 바로 발급할지 발급 화면으로 보낼지 개발자마다 달라져요.', severity: warning, mend: line, rewrite: '[SHOULD] 앱은 만료 알림에 만료 전후 모두 새 토큰 발급 화면으로 이동하는 재발급 버튼을 담는다.'}
  - {persona: customer_support, label: S2.W, quote: 메일의 재발급 버튼을 누르면, check: missing-permission, text: 로그인하지 않은 채 버튼을 누르면 무엇이 보이는지 없어서 사용자가 발급 화면까지 가지 못할 수 있어요., severity: warning, mend: edge, rewrite: '로그인하지 않은 채 재발급 버튼을 누름: 로그인 화면을 보여 주고 로그인하면 새 토큰 발급 화면으로 보낸다'}
  - {persona: quality_auditor, label: E3, quote: 알림 시점이 이미 지났지만, check: ambiguous-count, text: 알림 시점이 둘이라 출시 때 몇 통을 보내야 맞는지 테스트하는 사람마다 판정이 달라져요., severity: warning, mend: line, rewrite: '기능 출시 때 알림 시점이 이미 지났지만 아직 만료되지 않은 토큰이 있음: 지난 알림은 하나로 합쳐 바로 보내고 남은 알림은 예정대로 보낸다'}
  - {persona: product_lead, label: S2.T, quote: 새 토큰 발급 화면이 표시된다, check: pitch-overlap, text: 'API 토큰 발급 피치는 같은 이름을 받지 않는데, 재발급할 때는 기존 토큰의 이름을 어떻게 할까요?', severity: question, mend: edge}
- findings: []
other:
- story:
    title: 알림 이메일이 전달되지 않음
    givens:
    - 만료 알림 이메일이 반송된 사용자가
    whens:
    - 앱에 로그인하면
    thens:
    - 이메일 전송에 실패했다는 안내와 만료될 토큰의 이름, 만료일이 표시된다
    rules:
    - token: SHOULD
      text: 앱은 사용자가 안내를 닫거나 토큰이 만료될 때까지 전송 실패 안내를 표시한다.
turns:
- at: route
  reply: 알림은 14일 전이랑 하루 전 두 번 메일로 보내주세요. 전송 실패 스토리는 과해요 빼주세요. 나머진 괜찮아요
  reading:
    changes:
    - {do: reword, label: S1.R1, keyword: MUST, text: '앱은 토큰이 만료되기 14일 전과 하루 전에 만료 알림을 한 번씩, 모두 두 번 보낸다.', quotes: [알림은 14일 전이랑 하루 전 두 번 메일로 보내주세요.]}
    - {do: remove, label: S2, quotes: [전송 실패 스토리는 과해요 빼주세요.]}
    acts:
    - {do: accept, quote: 나머진 괜찮아요}
- at: clarify
  reply: 네 메일이요 아까 말했잖아요
  reading:
    acts:
    - {do: accept, quote: 네 메일이요}
    - {do: talk, quote: 아까 말했잖아요}
- at: clarify
  reply: 발급한 사람은 맞는데 관리자도 받아야 할지는 잘 모르겠네요
  reading:
    acts:
    - {do: accept, quote: 발급한 사람은 맞는데}
    - {do: dont-know, quote: 관리자도 받아야 할지는 잘 모르겠네요}
- at: clarify
  reply: 배경은 맞아요.
  reading:
    acts:
    - {do: accept, quote: 배경은 맞아요.}
- at: story.alternate
  reply: 그건 아까 뺀 거잖아요. 대신 이미 만료된 뒤에 메일의 재발급 버튼을 누르면 연장은 안 되고 새 토큰 발급 화면으로 보내는 걸로 해요
  reading:
    changes:
    - {do: add, kind: story, text: 만료된 뒤에 재발급 버튼 누르기, quotes: [대신 이미 만료된 뒤에 메일의 재발급 버튼을 누르면 연장은 안 되고 새 토큰 발급 화면으로 보내는 걸로 해요]}
    - {do: add, kind: given, text: 토큰이 이미 만료된 사용자가, quotes: [대신 이미 만료된 뒤에 메일의 재발급 버튼을 누르면 연장은 안 되고 새 토큰 발급 화면으로 보내는 걸로 해요]}
    - {do: add, kind: when, text: 메일의 재발급 버튼을 누르면, quotes: [대신 이미 만료된 뒤에 메일의 재발급 버튼을 누르면 연장은 안 되고 새 토큰 발급 화면으로 보내는 걸로 해요]}
    - {do: add, kind: then, text: 토큰은 연장되지 않고 새 토큰 발급 화면이 표시된다, quotes: [대신 이미 만료된 뒤에 메일의 재발급 버튼을 누르면 연장은 안 되고 새 토큰 발급 화면으로 보내는 걸로 해요]}
    - {do: add, kind: rule, keyword: MUST NOT, text: 앱은 이미 만료된 토큰을 연장하지 않는다., quotes: [대신 이미 만료된 뒤에 메일의 재발급 버튼을 누르면 연장은 안 되고 새 토큰 발급 화면으로 보내는 걸로 해요]}
    acts:
    - {do: talk, quote: 그건 아까 뺀 거잖아요.}
- at: review
  reply: 앞에 세 개는 좋아요. 이름은 모르겠으니 리뷰어한테 남겨주세요
  reading:
    acts:
    - {do: accept-finding, quote: 앞에 세 개는 좋아요., numbers: [1, 2, 3]}
    - {do: open-finding, quote: 이름은 모르겠으니 리뷰어한테 남겨주세요, numbers: [4]}
- at: publish
  reply: 네 열어주세요
  reading:
    acts:
    - {do: accept, quote: 네 열어주세요}
