name: 마지막 상태 기억
words: 상태 유지, 상태 저장, 위치 기억, 위치 유지, 선택 유지, 필터 유지, 마지막 선택, 기억하기, 기억하는, 기억해
hints: 새로고침, 뒤로 가기, 재실행, 매번, 마지막, 그대로, 유지
unless: 로그인 상태, 로그인 유지
on: [screen]
failures:
  - title: 기억한 상태를 쓸 수 없음
    given: 기억해 둔 대상이 삭제되었거나 범위를 벗어났다
    when: 사용자가 다시 들어온다
    outcome: 시스템은 복원할 수 없는 값을 버리고 오류 없이 기본값으로 시작한다
    if: 위치, 선택, 마지막, 탭, 필터
    rules:
      - keyword: must
        text: 복원된 상태는 평소처럼 바꿀 수 있고, 바꾼 것을 다시 기억한다.
rules: []
edges:
  - situation: 창이 있던 모니터가 연결되어 있지 않음
    handling: 주 모니터에 연다
    if: 창 크기, 창 위치
  - situation: 상태가 담긴 링크로 들어옴
    handling: 링크의 상태를 따르고 기억한 값은 다음을 위해 남긴다
    if: 링크, 주소, 알림
noGos:
  - subject: 다른 기기로 상태 이어 가기
    reason: 화면마다 알맞은 상태가 다르다
    kind: not-provided
    needs: server
    unless: 동기화, 기기, 계정
consider:
  - 하나만 기억하나요, 화면마다 기억하나요?
prompts:
  alternate: 기억해 둔 대상이 더는 없다면요?
  edge: 두 창에서 서로 다른 상태로 끝냈다면요?
question: 마지막 상태로 돌아오는 것이 오히려 당황스러운 때는 언제인가요?
