name: 담당자와 진행 상태
words: 담당자 지정, 담당자 배정, 담당자 변경, 업무 배정, 작업 할당, 자동 배정, 재배정, 진행 상태, 업무 상태
hints: 담당자, 배정, 상태, 미배정
unless: 좌석 배정, 메모리 할당, ip 할당, 할당량
on: [screen, api]
has: [people]
failures:
  - title: 배정할 수 없는 사람
    given: 대상자가 비활성 상태이거나 항목을 볼 수 없다
    when: 사용자가 그 사람에게 배정한다
    outcome: 시스템은 거부하고 사유를 알린다
    if: 담당, 배정, 할당
    unless: 외부, 게스트, 비회원
    rules:
      - keyword: must
        text: 담당자 후보에는 그 항목을 볼 수 있는 사람만 나온다.
        unless: 외부, 게스트, 비회원
  - title: 이미 바뀐 상태
    given: 다른 사람이 먼저 상태를 바꿨다
    when: 사용자가 이전 상태를 기준으로 변경한다
    outcome: 시스템은 거부하고 현재 상태를 알린다
    if: 상태, 진행
    rules:
      - keyword: must
        text: 새 상태를 확인한 뒤에만 다시 바꿀 수 있다.
rules:
  - keyword: must
    text: 그룹에 배정한 일은 구성원 각자의 담당 목록에 나온다.
    if: 그룹, 팀
  - keyword: must
    text: 새 담당자와 이전 담당자에게 알리되 변경한 본인은 제외한다.
    if: 담당, 배정, 할당
  - keyword: must
    text: 각 상태는 미완료와 완료 중 하나로 분류한다.
    if: 상태
candidates:
  concurrency:
    handling: 두 사람이 동시에 맡으면 먼저 요청한 사람에게 배정하고 다른 사람에게 알린다
    if: 맡기, 가져가, 선착순, 본인에게
edges:
  - situation: 담당자가 떠나거나 권한을 잃은 경우
    handling: 미완료 건은 미배정으로 돌리고 완료 건에는 이름을 남긴다
    if: 담당, 배정, 할당
  - situation: 완료한 항목을 다시 연 경우
    handling: 마지막 담당자에게 돌려주고 알린다
    if: 재오픈, 완료, 티켓
  - situation: 사용 중인 상태를 삭제하는 경우
    handling: 해당 항목을 옮길 상태를 먼저 고르게 한다
    if: 상태
noGos:
  - subject: 복수 담당자
    reason: 다음에 누가 움직일지 불분명해진다
    kind: deferred
    if: 담당, 배정, 할당
    unless: 복수, 여러, 공동, 팀, 그룹, 전체
consider:
  - 누가 누구에게 배정하나요?
question: 아무에게도 배정되지 않은 일은 누가 책임지나요?
