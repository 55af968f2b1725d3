name: 사용자 차단과 뮤트
words: 사용자 차단, 유저 차단, 회원 차단, 친구 차단, 계정 차단, 사용자 뮤트, 사용자 숨기기, 작성자 차단
ambiguous: 차단, 차단하기, 차단 목록
hints: 차단, 뮤트, 괴롭, 보고 싶지, 차단 해제, 사용자, 유저, 회원, 작성자
unless: 광고 차단, ip 차단, 마이크, 음소거 버튼, 접근 차단, 요청 차단, 접속 차단, 스팸 차단
on: [screen, api]
has: [people, notification]
failures:
  - title: 차단된 사람의 연락
    given: 사용자가 상대를 차단했다
    when: 상대가 사용자에게 연락을 시도한다
    outcome: 시스템은 차단 사실을 밝히지 않고 연락을 거부한다
    if: 쪽지, 메시지, 채팅, 연락, 멘션
    rules:
      - keyword: must
        text: 이 시도는 알림과 안 읽은 수에서 제외한다.
rules:
  - keyword: must
    text: 차단한 뒤에 쓴 글뿐 아니라 그전에 쓴 글도 숨긴다.
  - keyword: must_not
    text: 시스템은 차단 사실을 상대에게 알리지 않는다.
  - keyword: must
    text: 사용자는 차단한 사람을 한 목록에서 보고 각각 해제할 수 있어야 한다.
edges:
  - situation: 두 사람이 같은 그룹이나 대화에 있다
    handling: 상대의 글만 접고 다른 사람의 답글은 보여 준다
    if: 그룹, 스레드, 채널, 채팅방
  - situation: 차단을 해제한다
    handling: 이전 콘텐츠는 다시 보여 주되 지난 알림은 보내지 않는다
noGos:
  - subject: 기간을 정한 차단
    reason: 만료 시 무엇을 되살릴지 정해야 한다
    kind: deferred
    unless: 기간, 일시, 임시, 만료
consider:
  - 안 보이게만 하나요, 연락도 막나요?
  - 상대는 사용자의 글을 계속 볼 수 있나요?
prompts:
  alternate: 차단할 수 없는 사람이 있나요?
question: 차단된 사람이 여전히 보고 할 수 있는 일은 무엇이고, 사용자가 그보다 더 보호받는다고 믿지는 않을까요?
