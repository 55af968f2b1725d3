name: 필터
words: 필터, 필터 기능, 필터링, 필터 추가, 별 필터, 검색 필터, 조건 필터, 상세 필터, 필터 옵션, 조건별 조회, 만 보기, 만 보는, 만 볼 수, 만 모아
hints: 필터, 조건, 걸러, 제외, 좁히, filter
unless: 사진 필터, 카메라 필터, 욕설 필터, 서블릿, 블룸 필터, 인증 필터
on: [screen, api, command]
failures:
  - title: 잘못된 필터 값
    given: 필터에 없는 필드나 잘못된 값을 지정했다
    when: 사용자가 필터를 적용한다
    outcome: 시스템은 필터를 거부하고 잘못된 부분을 알려 준다
    on: [api, command]
    rules:
      - keyword: must_not
        text: 잘못된 필터를 무시하고 전체 결과를 주지 않는다.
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
    text: 이 필터는 다른 필터, 검색어와 함께 적용하고 모두 만족하는 항목만 보여 준다.
  - keyword: must
    text: 항목을 열었다가 돌아와도 필터를 유지한다.
    on: [screen]
  - keyword: must
    text: 기간 조건은 사용자 시간대 기준으로 시작일과 종료일을 모두 포함한다.
    on: [screen]
    if: 날짜, 기간, 일자
  - keyword: must
    text: 날짜 경계의 포함 여부와 시간대를 생략했을 때의 기준을 문서에 밝힌다.
    on: [api, command]
    if: 날짜, 기간, 일자
  - keyword: must
    text: 적용 중인 필터를 항상 표시하고 한 번에 해제할 수 있게 한다.
    on: [screen]
  - keyword: must
    text: 필터는 페이지를 나누기 전 전체 항목에 적용하고, 개수도 걸러진 결과를 기준으로 한다.
    needs: server
candidates:
  empty:
    handling: 오류가 아니라 빈 결과를 돌려준다
    on: [api, command]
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
