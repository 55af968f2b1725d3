# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: ko
issue:
  title: 동기화 미리보기 옵션
  body: |
    처음 동기화를 돌릴 때 뭐가 지워질지 몰라서 겁난다는 얘기가 많습니다. 지난 분기에 원본과 대상을 거꾸로 넣어서 파일을 날린 문의가 11건 있었어요.

    --dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다. 맨 끝에는 종류별 개수와 전송될 총 용량을 요약해 주고요. 실제 실행과 헷갈리지 않게 첫 줄에 미리보기라고 찍어 주세요.

    감시 모드와 같이 쓰면 계속 돌지 말고 한 번만 비교하고 끝나야 합니다. 대상에 연결이 안 되면 목록 없이 오류로 끝내면 됩니다.

    JSON 출력은 쓰는 곳이 아직 없어서 이번엔 안 합니다. 기존 동기화 동작은 그대로 두고 별도 기능으로 봐 주세요.
opening:
- intent: new
  domain: sync
  changes:
  - {do: add, kind: title, text: 동기화 미리보기 옵션, quotes: [동기화 미리보기 옵션]}
  - {do: add, kind: problem, text: 처음 동기화를 돌릴 때 무엇이 지워질지 몰라 겁난다는 의견이 많다. 지난 분기에 원본과 대상을 거꾸로 넣어 파일을 잃은 문의가 11건 있었다., quotes: [처음 동기화를 돌릴 때 뭐가 지워질지 몰라서 겁난다는 얘기가 많습니다., 지난 분기에 원본과 대상을 거꾸로 넣어서 파일을 날린 문의가 11건 있었어요.]}
  - {do: add, kind: approach, text: --dry-run 옵션을 붙이면 아무것도 바꾸지 않고 바뀔 파일을 목록으로만 보여 준다. 기존 동기화 동작은 그대로 둔다., quotes: ['--dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다.', 기존 동기화 동작은 그대로 두고 별도 기능으로 봐 주세요.]}
  - {do: add, kind: story, text: 바뀔 파일 미리보기, quotes: ['--dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다.']}
  - {do: add, kind: given, text: 원본과 대상을 지정한 운영자가}
  - {do: add, kind: when, text: --dry-run 옵션을 붙여 sync 명령을 실행하면, quotes: ['--dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다.']}
  - {do: add, kind: then, text: '복사될 파일, 덮어쓸 파일, 삭제될 파일이 목록으로 출력된다', quotes: ['--dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다.']}
  - {do: add, kind: rule, keyword: MUST NOT, text: 도구는 --dry-run 옵션을 붙인 실행에서 아무것도 바꾸지 않는다., quotes: ['--dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다.']}
  - {do: add, kind: rule, keyword: MUST, text: 도구는 실제 실행과 헷갈리지 않게 첫 줄에 미리보기라고 출력한다., quotes: [실제 실행과 헷갈리지 않게 첫 줄에 미리보기라고 찍어 주세요.]}
  - {do: add, kind: rule, keyword: MUST, text: 도구는 미리보기 맨 끝에 종류별 개수와 전송될 총 용량을 요약해 출력한다., quotes: [맨 끝에는 종류별 개수와 전송될 총 용량을 요약해 주고요.]}
  - {do: add, kind: rule, keyword: MUST, text: 도구는 --dry-run 옵션을 감시 모드와 같이 쓰면 한 번만 비교하고 끝낸다., quotes: [감시 모드와 같이 쓰면 계속 돌지 말고 한 번만 비교하고 끝나야 합니다.]}
  - {do: add, kind: story, text: 미리보기 중 연결 실패, quotes: [대상에 연결이 안 되면 목록 없이 오류로 끝내면 됩니다.]}
  - {do: add, kind: given, text: 대상에 연결할 수 없을 때, quotes: [대상에 연결이 안 되면 목록 없이 오류로 끝내면 됩니다.]}
  - {do: add, kind: when, text: --dry-run 옵션을 붙여 sync 명령을 실행하면, quotes: ['--dry-run 옵션을 붙이면 실제로는 아무것도 바꾸지 않고 복사될 파일, 덮어쓸 파일, 삭제될 파일을 목록으로만 보여 줬으면 합니다.', 대상에 연결이 안 되면 목록 없이 오류로 끝내면 됩니다.]}
  - {do: add, kind: then, text: 실패하고 오류가 출력된다, quotes: [대상에 연결이 안 되면 목록 없이 오류로 끝내면 됩니다.]}
  - {do: add, kind: rule, keyword: MUST NOT, text: 도구는 대상에 연결할 수 없으면 미리보기 목록을 출력하지 않는다., quotes: [대상에 연결이 안 되면 목록 없이 오류로 끝내면 됩니다.]}
  - {do: add, kind: edge, text: 바뀔 파일이 없음, cells: [바뀔 파일이 없다고 알리고 요약을 출력한다]}
  - {do: add, kind: edge, text: 미리보기 뒤에 원본이나 대상이 바뀜, cells: [실제 동기화는 실행 시점의 상태를 다시 비교한다]}
  - {do: add, kind: no-go, text: JSON 출력, cells: [쓰는 곳이 아직 없다, deferred], quotes: [JSON 출력은 쓰는 곳이 아직 없어서 이번엔 안 합니다.]}
  - {do: add, kind: no-go, text: 기존 동기화 동작 변경, cells: [기존 동작은 그대로 두고 미리보기를 별도 기능으로 다룬다, outside-scope], quotes: [기존 동기화 동작은 그대로 두고 별도 기능으로 봐 주세요.]}
  alternateStory: 미리보기 중 연결 실패
  slug: sync-dry-run
review:
- findings:
  - {persona: customer_support, label: S1.T, quote: 삭제될 파일이 목록으로 출력된다, check: missing-permission, text: 읽을 수 없는 폴더가 있을 때의 안내가 없어서 운영자가 불완전한 목록을 믿고 실제 동기화를 돌릴 수 있어요., severity: warning, mend: edge, rewrite: '원본이나 대상의 일부를 읽을 수 없음: 읽지 못한 경로와 목록이 불완전하다는 안내를 출력하고 오류로 끝낸다'}
  - {persona: new_engineer, label: S2.T, quote: 실패하고 오류가 출력된다, check: unstated-dependency, text: '기존 동기화는 연결에 실패하면 3번까지 다시 시도하는데, 미리보기도 그런지 없어서 구현이 갈려요.', severity: warning, mend: rule, rewrite: '[SHOULD] 도구는 미리보기에서도 실제 동기화와 같은 횟수만큼 연결을 다시 시도한다.'}
  - {persona: quality_auditor, label: S1.R3, quote: 종류별 개수, check: ambiguous-term, text: '종류가 파일 형식인지 복사, 덮어쓰기, 삭제 구분인지 다르게 읽힐 수 있어요.', severity: note, mend: line, rewrite: '[MUST] 도구는 미리보기 맨 끝에 삭제될 파일, 복사될 파일, 덮어쓸 파일의 개수를 각각 요약해 출력한다.'}
  - {persona: product_lead, label: B1, quote: 원본과 대상을 거꾸로 넣어 파일을 잃은 문의가 11건 있었다, check: scope-gap, text: '처음 동기화하는 운영자에게 --dry-run 옵션이 있다는 것을 어디에서 알려 줄까요?', severity: question, mend: rule}
  mistaken:
  - 1
- findings: []
  mistaken:
  - 1
- findings: []
  mistaken:
  - 1
turns:
- at: route
  reply: 좋네요. 삭제될 파일을 목록 맨 위에 보여주고, 총 용량은 꼭은 아니고 있으면 좋은 정도예요. 개수는 필수고요
  reading:
    changes:
    - {do: add, kind: rule, label: S1, keyword: MUST, text: 도구는 삭제될 파일을 목록 맨 위에 보여 준다., quotes: [삭제될 파일을 목록 맨 위에 보여주고]}
    - {do: reword, label: S1.R3, keyword: MUST, text: 도구는 미리보기 맨 끝에 종류별 개수를 요약해 출력한다., quotes: [총 용량은 꼭은 아니고 있으면 좋은 정도예요., 개수는 필수고요]}
    - {do: add, kind: rule, label: S1, keyword: MAY, text: 도구는 미리보기 맨 끝의 요약에 전송될 총 용량을 출력한다., quotes: [총 용량은 꼭은 아니고 있으면 좋은 정도예요.]}
    acts:
    - {do: accept, quote: 좋네요.}
- at: review
  reply: 재시도는 하지 마세요, 미리보기는 바로 실패하는 게 나아요. 옵션은 도움말에만 적으면 돼요. 나머지는 제안대로
  reading:
    changes:
    - {do: add, kind: rule, label: S2, keyword: MUST NOT, text: 도구는 미리보기에서 대상에 연결할 수 없으면 다시 시도하지 않는다., quotes: ['재시도는 하지 마세요, 미리보기는 바로 실패하는 게 나아요.']}
    - {do: add, kind: rule, label: S1, keyword: MUST, text: 도구는 --dry-run 옵션을 도움말에서만 안내한다., quotes: [옵션은 도움말에만 적으면 돼요.]}
    acts:
    - {do: answered-finding, quote: '재시도는 하지 마세요, 미리보기는 바로 실패하는 게 나아요.', numbers: [2]}
    - {do: answered-finding, quote: 옵션은 도움말에만 적으면 돼요., numbers: [4]}
    - {do: accept-finding, quote: 나머지는 제안대로, numbers: [1, 3]}
- at: publish
  reply: 도움말에서만 안내한다는 건 너무 세요. 도움말에 적는다 정도로 바꾸고 PR 열어주세요
  reading:
    changes:
    - {do: reword, label: S1.R7, keyword: MUST, text: 도구는 --dry-run 옵션을 도움말에 적는다., quotes: [도움말에서만 안내한다는 건 너무 세요., 도움말에 적는다 정도로 바꾸고]}
    acts:
    - {do: accept, quote: PR 열어주세요}
- at: publish
  reply: 좋아요
