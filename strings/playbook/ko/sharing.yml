name: 공유와 권한
words: 공유, 초대, 권한, 역할, 공동 편집, 읽기 전용
failure:
  title: 접근이 거부된 경우
  given: 받은 사람의 접근 권한이 회수됐거나 만료된 상태다
  when: 받은 사람이 공유된 항목을 연다
  outcome: 접근이 거부되고 권한을 요청할 대상이 표시된다
  rules:
    - keyword: must
      text: 시스템은 회수된 권한을 1분 안에 차단한다.
    - keyword: must_not
      text: 시스템은 권한이 없는 사람에게 제목이나 내용을 노출하지 않는다.
rules:
  - keyword: must
    text: 시스템은 소유자에게 접근 권한이 있는 사람을 모두 보여 준다.
  - keyword: must_not
    text: 시스템은 자신이 가진 것보다 높은 권한을 남에게 주도록 허용하지 않는다.
candidates:
  permission: 로그인을 안내한 뒤 공유된 항목을 열거나 권한을 요청할 대상을 표시한다
edges:
  - situation: 받는 사람이 이미 접근할 수 있음
    handling: 아무것도 바꾸지 않고 이미 공유됐다고 안내한다
  - situation: 소유자가 탈퇴함
    handling: 공유를 끝내고 공유받은 사람들에게 알린다
noGos:
  - subject: 소유권 이전
    reason: 양쪽의 동의 절차가 필요하다
    kind: deferred
    unless: 소유권, 양도
  - subject: 역할 직접 만들기
    reason: 고정된 역할로 수요부터 확인한다
    kind: deferred
    unless: 사용자 정의, 커스텀
question: 링크나 초대를 전달받은 제3자는 무엇을 할 수 있나요?
