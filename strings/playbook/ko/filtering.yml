name: 필터
words: 필터, 필터 기능, 필터링, 필터 추가, 별 필터, 검색 필터, 조건 필터, 상세 필터, 필터 옵션, 조건별 조회, 만 보기
hints: 필터, 조건, 걸러, 제외, 좁히, filter
unless: 사진 필터, 카메라 필터, 욕설 필터, 서블릿, 블룸 필터, 인증 필터
on: [screen, api, command]
failures:
  - title: 잘못된 필터 값
    on: [api, command]
    given: 필터에 없는 필드나 잘못된 값을 지정했다
    when: 사용자가 필터를 적용한다
    outcome: 시스템은 필터를 거부하고 잘못된 부분을 알려 준다
    rules:
      - keyword: must
        text: 오류에 허용되는 값을 안내한다.
  - on: [screen]
    if: 날짜, 기간, 범위, 가격
    title: 거꾸로 된 범위
    given: 범위의 끝이 시작보다 앞선다
    when: 사용자가 필터를 적용한다
    outcome: 시스템은 그 범위를 거부하고 이유를 알린다
    rules:
      - keyword: must
        text: 다른 조건과 현재 결과는 그대로 유지한다.
  - title: 필터 결과를 불러올 수 없음
    on: [screen]
    given: 결과를 가져올 수 없다
    when: 사용자가 필터를 적용한다
    outcome: 시스템은 조회 실패를 알리고 목록이 이전 결과임을 표시한다
    rules:
      - keyword: must
        text: 선택한 조건은 유지한다.
    if: 서버, 조회, 불러
rules:
  - keyword: must
    text: 필터는 페이지를 나누기 전 전체 항목에 적용하고, 개수도 걸러진 결과를 기준으로 한다.
  - keyword: must
    on: [api, command]
    if: 날짜, 기간, 일자
    text: 날짜 경계의 포함 여부와 시간대를 생략했을 때의 기준을 문서에 밝힌다.
  - keyword: must
    text: 서로 다른 필터는 모두 만족해야 하고, 한 필터 안의 여러 값은 하나만 만족해도 포함한다.
  - keyword: must
    on: [screen]
    text: 적용 중인 필터를 항상 표시하고 개별 해제와 전체 초기화를 제공한다.
  - keyword: must
    on: [screen]
    text: 항목을 열었다가 돌아와도 필터를 유지한다.
  - keyword: must
    if: 날짜, 기간, 일자
    text: 기간 조건은 사용자 시간대 기준으로 시작일과 종료일을 모두 포함한다.
    on: [screen]
candidates:
  empty: 오류나 데이터가 아예 없는 경우와 구분되는 빈 결과로 알린다
edges:
  - situation: 필터 대상 필드에 값이 없는 항목이 있다
    handling: 포함 조건에서는 빼고 제외 조건에서는 남긴다
  - situation: 필터를 지정하지 않는다
    handling: 기존과 같은 결과를 반환한다
    on: [api, command]
  - situation: 항목을 수정해 조건에 맞지 않게 된다
    handling: 목록에서 빼고 건수를 갱신한다
    on: [screen]
noGos:
  - subject: 필터 조합 저장
    reason: 저장한 필터의 관리와 공유 기능이 따로 필요하다
    kind: deferred
    unless: 저장, 프리셋
  - subject: AND·OR 중첩 조건
    reason: 별도의 조건 편집기가 필요하다
    kind: deferred
    unless: 중첩, 고급, 복합, 쿼리
consider:
  - 값을 여러 개 고를 수 있나요?
  - 제외 조건도 필요한가요?
  - 완전 일치인가요, 부분 일치인가요?
question: 합계, 내보내기, 일괄 작업도 필터를 따르나요, 전체를 대상으로 하나요?
