name: 계정과 데이터 삭제
words: 탈퇴, 회원 탈퇴, 회원탈퇴, 탈퇴 기능, 계정 삭제, 계정 탈퇴, 개인정보 삭제, 개인정보 파기, 데이터 파기, 영구 삭제, 사용자 삭제, 전체 데이터 삭제
hints: 탈퇴, 파기, 개인정보, 영구, 보관 기간, gdpr
on: [screen, api, command, job]
has: [people, account]
failures:
  - title: 유일한 소유자의 계정
    given: 다른 사람이 쓰는 자원의 유일한 소유자다
    when: 사용자가 계정 삭제를 요청한다
    outcome: 시스템은 삭제를 거부하고 먼저 넘겨야 할 대상을 안내한다
    if: 팀, 모임, 그룹, 조직, 방장
    rules:
      - keyword: must
        text: 소유권을 다른 구성원에게 넘기면 탈퇴할 수 있다.
rules:
  - keyword: must
    text: 삭제 전에 지워지는 것과 남는 것을 안내하고 명시적으로 확인받는다.
  - keyword: must
    text: 본인 계정을 삭제하기 전에 본인 확인을 다시 한다.
    if: 계정, 탈퇴
  - keyword: must
    text: 계정을 삭제하면 모든 세션과 접근 토큰을 즉시 무효화한다.
    if: 계정, 탈퇴, 회원
edges:
  - situation: 다른 사람의 콘텐츠가 삭제된 데이터를 참조한다
    handling: 그 콘텐츠는 두고 참조는 개인정보 없이 삭제됨으로 표시한다
    if: 게시, 댓글, 메시지, 모임, 리뷰
  - situation: 유료 구독이 남아 있다
    handling: 갱신을 중단하고 법정 보관 대상 기록만 분리해 보관한다
    if: 구독, 결제, 유료
  - situation: 같은 메일 주소로 다시 가입한다
    handling: 이전 데이터와 연결되지 않은 새 계정을 만든다
    if: 계정, 탈퇴
noGos:
  - subject: 삭제 완료 후 복구
    reason: 복구할 사본이 남으면 삭제한 것이 아니다
    kind: not-provided
    unless: 복구, 복원, 철회, 유예
  - subject: 일시 비활성화
    reason: 데이터를 유지하므로 노출 규칙이 따로 필요하다
    kind: outside-scope
    unless: 비활성, 휴면, 정지
consider:
  - 유예 기간을 두나요?
  - 무엇을 얼마 동안 보관해야 하나요?
  - 삭제 전에 사본을 받을 수 있나요?
prompts:
  alternate: 진행 중인 주문이나 구독처럼 먼저 정리해야 하는 것이 있나요?
question: 다른 사람이 쓰는 콘텐츠는 지우나요, 익명화하나요? 사용자에게 약속한 내용과 같은가요?
