name: 보관
words: 아카이브, 아카이빙, 보관함, 보관 처리, 보관 기능, 보관하기, 보관 해제, archive
ambiguous: 보관
hints: 보관, 숨기, 끝난, 안 쓰는, 비활성, 정리
unless: 압축, zip, 임시 보관함, 물품 보관, 웹 아카이브
on: [screen, api, command]
namesItem: true
failures:
  - title: 보관된 항목의 수정
    given: 항목이 보관되어 있다
    when: 사용자가 수정을 시도한다
    outcome: 시스템은 수정을 거부하고 먼저 보관을 해제하도록 안내한다
    needs: people
    rules:
      - keyword: must
        text: 보관 해제에는 보관할 때와 같은 권한이 필요하다.
rules:
  - keyword: must
    text: 보관한 항목은 기본 목록과 선택 목록에서 빼고 별도 목록으로 제공한다.
  - keyword: must
    text: 보관을 해제하면 내용, 이력, 연결 관계를 그대로 원래 자리에 복원한다.
  - keyword: must_not
    text: 항목을 보관해도 과거 합계와 보고서는 바꾸지 않는다.
    if: 보고서, 통계, 합계, 예산, 이력
  - keyword: must_not
    text: 보관한 항목의 리마인더와 예약 작업은 실행하지 않는다.
    if: 리마인더, 알림, 예약, 반복
edges:
  - situation: 보관한 항목을 검색한다
    handling: 보관함을 포함하도록 고른 경우에만 결과에 넣는다
  - situation: 하위 항목이 있는 항목을 보관한다
    handling: 함께 숨기고, 해제할 때는 원래 활성이던 것만 되살린다
    if: 폴더, 프로젝트, 보드, 그룹, 카테고리
  - situation: 활성 항목이 보관된 항목을 참조한다
    handling: 참조를 유지하고 보관됨으로 표시한다
    if: 링크, 참조, 연결, 카테고리
noGos:
  - subject: 미사용 항목 자동 보관
    reason: 기준 기간과 사전 안내가 필요하다
    kind: deferred
    unless: 자동, 미사용, 지나면
consider:
  - 누가 보관하고 해제할 수 있나요?
  - 검색에 보관 항목도 나오나요?
question: 보관은 숨기기만 하나요, 수정도 막나요? 모두에게 적용되나요, 본인에게만 적용되나요?
