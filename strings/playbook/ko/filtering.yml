name: 필터
words: 필터, 필터 기능, 필터링, 필터 추가, 별 필터, 검색 필터, 조건 필터, 상세 필터, 필터 옵션, 조건별 조회, 만 보기, 만 보는, 만 볼 수, 만 모아
hints: 필터, 조건, 걸러, 제외, 좁히, filter
unless: 사진 필터, 카메라 필터, 욕설 필터, 서블릿, 블룸 필터, 인증 필터
on: [screen, api, command]
has: [filter]
failures:
  - title: 거꾸로 된 범위
    given: 범위의 끝이 시작보다 앞선다
    when: 사용자가 필터를 적용한다
    outcome: 시스템은 그 범위를 거부하고 이유를 알린다
    on: [screen]
    if: 날짜, 기간, 범위, 가격
    rules:
      - keyword: must
        text: 시작이나 끝만 있는 범위는 받아들이고 반대쪽은 제한하지 않는다.
  - title: 조건에 맞는 항목 없음
    given: 조건에 맞는 항목이 없다
    when: 사용자가 필터를 적용한다
    outcome: 시스템은 빈 화면 대신 찾을 수 없다고 알린다
    on: [screen]
    rules:
      - keyword: must
        text: 그 안내에서 바로 필터를 해제할 수 있다.
rules:
  - keyword: must
    text: 다른 필터와 함께 쓰면 모든 조건에 맞는 항목만 남긴다.
  - keyword: must
    text: 항목을 열었다가 돌아와도 필터를 유지한다.
    on: [screen]
  - keyword: must
    text: 기간 조건은 사용자 시간대 기준으로 시작일과 종료일을 모두 포함한다.
    on: [screen]
    if: 날짜, 기간, 일자
  - keyword: must
    text: 적용 중인 필터를 항상 표시하고 한 번에 해제할 수 있게 한다.
    on: [screen]
edges:
  - situation: 필터 대상 필드에 값이 없는 항목이 있다
    handling: 포함 조건에서는 빼고 제외 조건에서는 남긴다
noGos: []
consider:
  - 값을 여러 개 고를 수 있나요?
  - 제외 조건도 필요한가요?
question: 합계, 내보내기, 일괄 작업도 필터를 따르나요, 전체를 대상으로 하나요?
