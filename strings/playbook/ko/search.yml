name: 검색
words: 검색, 검색어, 자동 완성, 키워드
failure:
  title: 검색 결과가 없는 경우
  given: 사용자의 검색어와 일치하는 항목이 없다
  when: 사용자가 검색한다
  outcome: 결과를 찾을 수 없다는 안내와 검색어를 줄여 보라는 제안이 표시된다
  rules:
    - keyword: must
      text: 시스템은 결과가 없어도 검색창의 검색어를 유지한다.
    - keyword: should
      text: 시스템은 필터 때문에 결과가 없으면 필터 해제 버튼을 표시한다.
rules:
  - keyword: must
    text: 시스템은 첫 검색 결과를 1초 안에 표시한다.
  - keyword: must_not
    text: 시스템은 사용자가 볼 권한이 없는 항목을 결과에 노출하지 않는다.
candidates:
  network: 검색어와 직전 결과를 유지하고 다시 시도 버튼을 표시한다
  extreme: 앞 100자까지만 검색하고 특수문자는 글자 그대로 찾는다
edges:
  - situation: 이전 검색의 응답이 뒤늦게 도착함
    handling: 가장 최근 검색의 결과만 표시한다
noGos:
  - subject: 개인화 정렬
    reason: 이용 데이터와 동의가 먼저 필요하다
    kind: deferred
    unless: 개인화, 맞춤
  - subject: 음성·이미지 검색
    reason: 입력 흐름을 따로 설계해야 한다
    kind: deferred
    unless: 음성, 이미지, 사진
question: 결과 순서는 무엇으로 정하고, 새 항목은 얼마 뒤부터 검색되나요?
