name: 투표
words: 투표, 투표하기, 투표 생성, 투표 참여
hints: 선택지, 득표, 마감, 결과, 익명
on: [screen, api]
has: [people, account]
failures:
  - title: 마감된 투표
    given: 사용자가 연 뒤에 투표가 마감되었다
    when: 사용자가 투표한다
    outcome: 시스템은 투표를 거부하고 마감되었다고 알린다
    if: 마감, 기간
    rules:
      - keyword: must
        text: 만든 사람은 투표를 일찍 마감할 수 있고, 다시 열 수는 없다.
rules:
  - keyword: must
    text: 여러 번 전송해도 한 사람의 표는 한 번만 센다.
  - keyword: must
    text: 사용자는 마감 전까지 자기 표를 바꾸거나 취소할 수 있다.
  - keyword: must
    text: 득표수만 공개하고 누가 무엇을 골랐는지는 공개하지 않는다.
    unless: 닉네임, 명단, 공개
edges:
  - situation: 득표수가 같음
    handling: 공동 순위로 표시하고 순서는 고정한다
    if: 선택지, 항목, 후보
  - situation: 표가 들어온 뒤 선택지를 고치려 함
    handling: 이미 표를 받은 선택지는 고칠 수 없게 한다
noGos:
  - subject: 로그인 없이 투표
    reason: 한 사람 한 표를 지킬 수 없다
    kind: not-provided
    unless: 비회원, 로그인 없이
consider:
  - 하나만 고르나요, 여러 개를 고르나요?
  - 결과는 언제 보이나요?
  - 언제 마감하나요?
prompts:
  alternate: 투표할 수 없는 사람은 누구이고 어떻게 안내하나요?
question: 결과로 무엇이 정해지고, 조작하면 누가 이득을 보나요?
