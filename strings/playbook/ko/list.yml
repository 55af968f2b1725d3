name: 목록
words: 목록, 내역, 리스트, 피드, 정렬, 필터, 스크롤, 이력
failure:
  title: 목록을 불러오지 못한 경우
  given: 시스템이 항목을 가져올 수 없는 상태다
  when: 사용자가 목록을 연다
  outcome: 불러오기가 실패하고 오류 안내와 다시 시도 버튼이 표시된다
  rules:
    - keyword: must
      text: 시스템은 불러오기에 실패해도 선택한 정렬과 필터를 유지한다.
    - keyword: must_not
      text: 시스템은 불러오기 실패를 빈 목록처럼 표시하지 않는다.
rules:
  - keyword: must
    text: 시스템은 항목을 20개씩 불러온다.
  - keyword: must
    text: 시스템은 상세 화면에서 돌아오면 보던 스크롤 위치를 복원한다.
candidates:
  empty: 항목이 없다고 안내하고 필터 때문이면 필터 해제 버튼을 표시한다
edges:
  - situation: 넘겨 보는 중에 항목이 추가됨
    handling: 중복이나 누락 없이 이어서 표시한다
  - situation: 목록을 불러온 뒤 항목이 삭제됨
    handling: 삭제된 항목이라고 안내하고 목록에서 뺀다
noGos:
  - subject: 여러 항목 일괄 처리
    reason: 확인과 되돌리기 절차가 따로 필요하다
    kind: deferred
    unless: 일괄, 전체 선택
  - subject: 목록 내보내기
    reason: 파일 형식과 개인정보 기준을 따로 정해야 한다
    kind: deferred
    unless: 내보내기, 다운로드, 엑셀
question: 기본 정렬은 무엇이고, 항목이 1만 개인 사람에게도 쓸 만한가요?
