# 모든 기능에 쓰는 기본값. "사용자"는 작성자가 쓴 호칭으로 바뀐다.
failure:
  title: 요청이 실패한 경우
  given: 시스템이 요청을 처리할 수 없는 상태다
  when: 사용자가 해당 동작을 시도한다
  outcome: 요청이 실패하고, 아무것도 바뀌지 않은 채 오류 안내와 다시 시도 버튼이 표시된다
  rules:
    - { keyword: must, text: "시스템은 요청이 실패하면 사용자의 데이터를 요청 전 상태로 유지한다." }
    - { keyword: must, text: "시스템은 실패 원인을 안내하고 하던 단계에서 다시 시도할 수 있게 한다." }
rules:
  - { keyword: must, text: "시스템은 같은 요청이 연달아 들어와도 한 번만 처리한다." }
  - { keyword: should, text: "시스템은 결과가 1초 넘게 걸리면 진행 중임을 표시한다." }
  - { keyword: must, text: "시스템은 새로고침한 뒤에도 같은 결과를 보여 준다." }
candidates:
  network:
    situation: 네트워크 연결 없음
    handling: 화면 내용을 유지하고 연결이 끊겼다는 안내와 다시 시도 버튼을 표시한다
    words: 네트워크, 오프라인, 인터넷, 연결이 끊, 연결 끊, 통신
  empty:
    situation: 보여 줄 데이터 없음
    handling: 아직 항목이 없다는 문구와 첫 항목을 추가하는 방법을 표시한다
    words: 데이터 없, 데이터가 없, 빈 목록, 빈 데이터, 목록이 비, 항목이 없
  permission:
    situation: 권한 없음 또는 로그인 만료
    handling: 아무것도 바꾸지 않고 로그인이나 필요한 권한을 안내한 뒤 보던 화면으로 돌아온다
    words: 권한, 세션, 로그인 만료, 로그인이 만료, 인증 만료, 로그아웃
  concurrency:
    situation: 동시에 들어온 변경
    handling: 먼저 들어온 변경을 반영하고 나중 요청에는 최신 상태를 보여 준 뒤 다시 시도하게 한다
    words: 동시, 두 기기, 두 탭, 여러 기기
  external:
    situation: 외부 앱 미설치 또는 외부 서비스 장애
    handling: 지금 쓸 수 없는 기능을 안내하고 나머지 화면은 그대로 동작한다
    words: 외부 앱, 외부 서비스, 미설치, 설치되지, 설치되어 있지
  extreme:
    situation: 극단적인 입력(긴 글, 이모지, 오른쪽에서 왼쪽으로 쓰는 문자)
    handling: 이모지와 외국 문자는 입력한 그대로 표시하고 500자를 넘으면 글자 수 제한을 안내한다
    words: 극단, 긴 글, 아주 긴, 이모지, 유니코드, 최대 길이
noGos:
  - {
      subject: 오프라인 사용,
      reason: "오프라인 변경분 동기화는 별도 설계가 필요하다",
      kind: deferred,
      unless: "오프라인, 동기화",
    }
  - {
      subject: 여러 건 일괄 처리,
      reason: "일괄 작업은 확인과 되돌리기 절차가 따로 필요하다",
      kind: deferred,
      unless: "일괄, 한꺼번에, 여러",
    }
fields:
  - field: 이메일 주소
    words: 이메일, 메일 주소
    entry: 직접 입력
    accepted: 아이디와 도메인을 갖춘 주소 1개, 254자 이하
    situation: 이메일 주소 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 올바른 형식을 안내한다
  - field: 비밀번호
    words: 비밀번호, 암호
    entry: 직접 입력 또는 붙여넣기, 기본은 가림 처리
    accepted: 문자 종류와 관계없이 8자 이상 64자 이하
    situation: 비밀번호가 틀리거나 길이가 맞지 않음
    invalid: 입력란을 비우고 비밀번호를 다시 입력하도록 안내한다
  - field: 전화번호
    words: 전화번호, 휴대폰 번호, 연락처
    entry: 숫자 키패드로 입력
    accepted: 숫자 9자리 이상 11자리 이하, 공백과 하이픈은 무시
    situation: 전화번호 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 예시 번호를 표시한다
  - field: 코드
    words: 코드, 인증번호, 쿠폰 번호
    entry: 직접 입력 또는 붙여넣기
    accepted: 발급된 뒤 만료되지 않은 코드, 대소문자와 앞뒤 공백은 무시
    situation: 코드가 틀리거나 만료됨
    invalid: 적용하지 않고 입력한 내용을 유지한 채 쓸 수 없는 코드라고 안내한다
  - field: 카드 번호
    words: 카드 번호, 카드 정보
    entry: 숫자 키패드로 입력
    accepted: 검증 숫자가 맞는 13자리 이상 19자리 이하 숫자
    situation: 카드 번호가 잘못됨
    invalid: 결제하지 않고 입력란 옆에 번호를 다시 확인하도록 안내한다
  - field: 금액
    words: 금액, 가격, 예산
    entry: 숫자 키패드로 입력
    accepted: 1원 이상의 정수
    situation: 금액이 비어 있거나 숫자가 아님
    invalid: 저장하지 않고 입력란 옆에 허용 범위를 표시한다
  - field: 수량
    words: 수량
    entry: 직접 입력 또는 증감 버튼
    accepted: 1 이상 99 이하의 정수
    situation: 수량이 잘못됨
    invalid: 이전 수량을 유지하고 허용 범위를 표시한다
  - field: 날짜
    words: 날짜, 생년월일, 생일
    entry: 달력에서 선택 또는 직접 입력
    accepted: 달력에 실제로 있는 날짜
    situation: 날짜가 잘못됨
    invalid: 저장하지 않고 입력란 옆에 올바른 형식을 안내한다
  - field: 이름
    words: 이름, 닉네임, 제목, 별칭
    entry: 직접 입력
    accepted: 1자 이상 100자 이하, 앞뒤 공백은 제거
    situation: 이름이 비어 있거나 100자를 넘음
    invalid: 입력한 내용을 유지하고 입력란 옆에 허용 길이를 표시한다
  - field: 검색어
    words: 검색어, 키워드
    entry: 직접 입력 또는 붙여넣기
    accepted: 1자 이상 100자 이하
    situation: 검색어가 비어 있거나 100자를 넘음
    invalid: 검색하지 않고 허용 길이를 안내한다
  - field: 내용
    words: 메시지, 댓글, 메모, 리뷰, 후기, 사유, 설명
    entry: 직접 입력 또는 붙여넣기
    accepted: 1자 이상 500자 이하
    situation: 입력한 내용이 비어 있거나 500자를 넘음
    invalid: 입력한 내용을 유지하고 입력란 옆에 허용 길이를 표시한다
  - field: 링크
    words: 링크, url, 웹 주소
    entry: 직접 입력 또는 붙여넣기
    accepted: http 또는 https 주소 1개, 2,000자 이하
    situation: 링크 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 예시 링크를 표시한다
# 어느 제품에서나 같은 대상을 가리키는 말만 둔다. 삭제와 보관처럼 비슷하기만 한 말은 오탐이 된다.
synonyms:
  - 장바구니, 카트, 바구니, 쇼핑백
  - 로그인, 로그온, 사인인
  - 비밀번호, 패스워드
  - 쿠폰, 할인권, 바우처
  - 찜 목록, 위시리스트, 관심 상품
  - 판매자, 셀러, 입점사
  - 사용자, 이용자, 유저
  - 배송지, 수령지, 배달 주소
  - 배송비, 배송료, 택배비
  - 적립금, 마일리지
  - 리뷰, 후기, 상품평
  - 댓글, 코멘트, 덧글
  - 닉네임, 별명
  - 인증번호, 인증 코드, 확인 코드
  - 휴대폰, 핸드폰, 휴대전화
  - 프로필 사진, 프로필 이미지, 아바타
  - 품절, 매진
  - 고객센터, 고객지원센터, 헬프센터
  - 다운로드, 내려받기
# 한국어 제목에서 영문 파일 이름을 만들 때 쓴다. 빈 값은 이름에서 뺀다.
glossary:
  {
    결제: payment,
    코드: code,
    적용: apply,
    시간대: slot,
    지정: choice,
    선택: choice,
    수업: class,
    대기: waitlist,
    명단: list,

    간편: quick,
    카드: card,
    저장된: saved,
    저장: save,
    환불: refund,
    부분: partial,
    취소: cancel,
    주문: order,
    재주문: reorder,
    장바구니: cart,
    쿠폰: coupon,
    할인: discount,
    포인트: points,
    적립: earn,
    적립금: credit,
    배송: delivery,
    배송지: address,
    배송비: shipping-fee,
    주소: address,
    조회: lookup,
    추적: tracking,
    반품: return,
    교환: exchange,
    상품: product,
    재고: stock,
    재입고: restock,
    품절: sold-out,
    가격: price,
    선물: gift,
    영수증: receipt,
    내역: history,
    이력: history,
    로그인: sign-in,
    로그아웃: sign-out,
    회원가입: sign-up,
    가입: sign-up,
    회원: member,
    비회원: guest,
    탈퇴: withdrawal,
    계정: account,
    비밀번호: password,
    재설정: reset,
    인증: verification,
    소셜: social,
    프로필: profile,
    사진: photo,
    이미지: image,
    이메일: email,
    문자: sms,
    푸시: push,
    알림: notification,
    공지: notice,
    공지사항: notice,
    설정: settings,
    검색: search,
    검색어: search-terms,
    최근: recent,
    필터: filter,
    정렬: sort,
    목록: list,
    추천: recommendation,
    찜: wishlist,
    즐겨찾기: favourites,
    리뷰: review,
    후기: review,
    댓글: comment,
    신고: report,
    차단: block,
    문의: inquiry,
    채팅: chat,
    메시지: message,
    파일: file,
    첨부: attachment,
    업로드: upload,
    다운로드: download,
    내보내기: export,
    가져오기: import,
    공유: share,
    초대: invite,
    권한: permission,
    링크: link,
    삭제: delete,
    복구: restore,
    휴지통: trash,
    예약: booking,
    일정: schedule,
    구독: subscription,
    해지: cancel,
    정기: recurring,
    요금제: plan,
    자동: auto,
    일괄: bulk,
    변경: change,
    수정: edit,
    등록: register,
    신청: request,
    승인: approval,
    관리: management,
    보관: hold,
    유지: hold,
    시간: time,
    기간: period,
    제한: limit,
    만료: expiry,
    연장: extension,
    충전: top-up,
    지갑: wallet,
    송금: transfer,
    정산: settlement,
    통계: statistics,
    보고서: report,
    대시보드: dashboard,
    다크: dark,
    모드: mode,
    언어: language,
    수단: method,
    팀: team,
    친구: friend,
    문서: document,
    게시글: post,
    임시: draft,
    기능: "",
    추가: "",
    개선: "",
    지원: "",
  }
